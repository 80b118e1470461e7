package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/** Tells the {@link TransactionWatcher} of the environment in force. */
public final class TransactionWatchers {
    // Finding the environment costs more than resuming with a value, so it is not tried before the first transaction.
    private static volatile boolean expected;

    private TransactionWatchers() {}

    /** Announces that there is, or may soon be, a transaction to watch. */
    public static void expect() {
        if (!expected) {
            expected = true;
        }
    }

    static void bodyFailed(Object condition) {
        if (expected) {
            SettingsLocator.current().transactions().bodyFailed(condition, subscriberContext());
        }
    }

    /** Returns the error to end with instead of going on, or null. */
    static @Nullable RuntimeException recovering(Object condition) {
        if (!expected || condition instanceof StackOverflowError) {
            return null;
        }

        RuntimeException refusal = SettingsLocator.current().transactions().recovering(condition, subscriberContext());
        if (refusal != null && condition instanceof Throwable error) {
            Suppression.attach(refusal, error);
        }
        return refusal;
    }

    private static @Nullable Object subscriberContext() {
        ScopeStack stack = ScopeStack.current();
        return stack == null ? null : stack.subscriberContext;
    }
}
