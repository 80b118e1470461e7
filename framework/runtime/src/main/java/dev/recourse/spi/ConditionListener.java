package dev.recourse.spi;

import dev.recourse.Registration;
import dev.recourse.internal.engine.Listeners;

/**
 * Hears what became of each condition, once, on the thread that decided it. In Spring, declare it as a bean.
 *
 * <p>It cannot change the flow. The caller's handlers and restarts are out of its reach, what it throws is logged, and what
 * it signals is not reported to listeners.
 */
@FunctionalInterface
public interface ConditionListener {
    /** The search for a handler has ended. This must be quick, and may run on several threads at once. */
    void onCondition(ConditionEvent event);

    /** A retry will make another attempt, after an error or a result. It is called before the wait. */
    default void onRetry(RetryEvent event) {}

    /** Has this listener hear the whole JVM, until the result is closed. */
    default Registration install() {
        return Listeners.install(this)::run;
    }
}
