package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * The ways to go on that a failure rules out, whatever its type. They stay with it as it travels outward.
 *
 * @param committed the work had committed, or may have, so it is neither run again nor skipped
 * @param unrelated it has ended a split call and is no item's fault, so no policy skips it or exits for it
 * @param interrupt what handlers are shown in place of the error, because it ended a wait for the next attempt
 */
public record RecoveryLimits(
        boolean committed, boolean unrelated, @Nullable InterruptedException interrupt) {
    public static final RecoveryLimits NONE = new RecoveryLimits(false, false, null);
    public static final RecoveryLimits COMMITTED = new RecoveryLimits(true, false, null);
    static final RecoveryLimits UNRELATED = new RecoveryLimits(false, true, null);

    public static RecoveryLimits interrupted(Throwable lastError) {
        var interrupt = new InterruptedException("The wait for the next attempt was interrupted.");
        interrupt.initCause(lastError);
        return new RecoveryLimits(false, false, interrupt);
    }

    public RecoveryLimits and(RecoveryLimits other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return new RecoveryLimits(
                committed || other.committed,
                unrelated || other.unrelated,
                interrupt != null ? interrupt : other.interrupt);
    }

    /** These limits for an error that may have taken the place of the first. An interrupt leads to what it stands for. */
    RecoveryLimits of(Throwable error) {
        if (interrupt == null || interrupt.getCause() == error) {
            return this;
        }
        return Matching.mustBeNamed(error)
                ? afterHandling()
                : interrupted(error).and(this);
    }

    /** What is left for the error of an exiting handler. One that took the interrupt has dealt with that. */
    RecoveryLimits afterHandling() {
        return committed ? COMMITTED : NONE;
    }
}
