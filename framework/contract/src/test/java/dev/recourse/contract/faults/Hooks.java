package dev.recourse.contract.faults;

import dev.recourse.Resolution;
import java.util.Optional;

/** Handler methods that hand over to the node. */
public interface Hooks {
    default Optional<Object> recover(Object condition, Node node) {
        return node.recover(condition);
    }

    default Optional<Object> repair(Node node) {
        return node.recover("repair");
    }

    default Resolution decide(Object condition, Node node) {
        return node.decide(condition);
    }

    default void observe(Object seen, Node node) {
        node.observe(seen);
    }

    default void cleanUp(Node node) {
        node.cleanUp();
    }
}
