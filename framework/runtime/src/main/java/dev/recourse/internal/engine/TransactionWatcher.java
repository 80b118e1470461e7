package dev.recourse.internal.engine;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Hears of failures and recoveries, on behalf of the transactions around them. It must be quick. */
public interface TransactionWatcher {
    TransactionWatcher NONE = new TransactionWatcher() {};
    /** Lets the parts of a split call be undone one by one inside the caller's transaction. */
    interface Savepoints {
        /** One of the two methods is called, or the second after the first has thrown. */
        interface Savepoint {
            /** Keeps the part's work; or throws, if the transaction could not commit with it. */
            void release();

            void rollBack();
        }

        Savepoint set();
    }

    /**
     * A body has ended with an exception, or with an unwinding for this condition, and no scope has acted on that yet.
     * It may hear of one failure several times.
     */
    default void bodyFailed(Object condition, @Nullable Object subscriberContext) {}

    /**
     * The work is about to go on after a condition.
     *
     * @param subscriberContext the Reactor context of the subscription that goes on, which holds its transaction
     * @return the error to end with instead, if the transaction is known to be lost; otherwise null
     */
    default @Nullable RuntimeException recovering(Object condition, @Nullable Object subscriberContext) {
        return null;
    }

    /**
     * Returns what undoes the parts of a split call inside the caller's transaction; null if they would join none.
     *
     * @param method null for a block, as is the class that it is called on
     * @throws IllegalStateException if they would join one that has no savepoints; its message starts with the name
     */
    default @Nullable Savepoints savepointsFor(String name, @Nullable Method method, @Nullable Class<?> targetClass) {
        return null;
    }
}
