package dev.recourse.internal.scope;

import dev.recourse.internal.engine.Signal;
import org.jspecify.annotations.Nullable;

/**
 * One handler of a {@link HandlerScope}. Its {@code toString} describes it.
 *
 * @param <C> what it needs of the call that it protects
 */
public interface Clause<C> {
    boolean matches(Signal signal);

    /** Whether it runs after unwinding rather than at the signal point. */
    boolean exits();

    /** Whether it is known never to decide. */
    default boolean onlyObserves() {
        return false;
    }

    /** The result of the scope if it exits, and otherwise a {@link dev.recourse.Resolution}. */
    @Nullable
    Object apply(C call, Object condition) throws Throwable;
}
