package dev.recourse.contract.faults;

import dev.recourse.Resolution;
import java.util.Optional;

/** One call in a program: what its body, its handlers and its cleanup do. Any of them can fail. */
public interface Node {
    Optional<Object> work();

    /** An exiting handler, or the function of a restart. */
    Optional<Object> recover(Object condition);

    /** A calling handler. */
    Resolution decide(Object condition);

    /** A handler that only looks on. */
    void observe(Object seen);

    void cleanUp();
}
