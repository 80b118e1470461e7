package dev.recourse.internal;

import org.jspecify.annotations.Nullable;

/** What was decided about a condition. */
public enum Fate {
    MUFFLED,
    CAPTURED,
    DEFERRED,
    /** A restart was chosen, or a value given to a recoverable call. */
    RESTARTED,
    RETRIED,
    /** An exiting handler takes it. */
    HANDLED,
    /** Another error took its place: a warning was made strict, or a handler failed. */
    REPLACED,
    UNHANDLED;

    /**
     * Reads a verdict.
     *
     * @param byDefault whether every handler has declined
     */
    static Fate of(Signal signal, Verdict verdict, boolean byDefault) {
        if (signal.deferred) {
            return DEFERRED;
        }
        if (verdict instanceof Failure failure) {
            return failure.condition() == signal.condition() ? at(failure.target()) : REPLACED;
        }
        if (byDefault) {
            return UNHANDLED;
        }
        if (signal.isError()) {
            return RESTARTED;
        }
        return signal.collector != null ? CAPTURED : MUFFLED;
    }

    private static Fate at(@Nullable Scope target) {
        if (target == null) {
            return UNHANDLED;
        }
        if (target instanceof RestartScope<?>) {
            return RESTARTED;
        }
        if (target instanceof RetryScope) {
            return RETRIED;
        }
        if (target instanceof CaptureScope) {
            return CAPTURED;
        }
        return target instanceof DeferrableScope ? DEFERRED : HANDLED;
    }
}
