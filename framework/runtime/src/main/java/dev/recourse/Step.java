package dev.recourse;

import dev.recourse.internal.policy.DefaultStep;
import dev.recourse.internal.policy.StepType;
import dev.recourse.spi.PolicyStep;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Policy} rule. Get one from the static methods; do not implement this.
 *
 * <p>A step that cannot act, such as one whose restart is not on offer, declines, and the next step runs.
 */
public interface Step {
    /** Logs the condition and goes on to the next step. */
    static Step log() {
        return DefaultStep.of(StepType.LOG);
    }

    /** Adds the condition to the enclosing {@link Outcome}, if there is one, and goes on to the next step. */
    static Step collect() {
        return DefaultStep.of(StepType.COLLECT);
    }

    /** Makes the signalling call return. It declines for an error. */
    static Step muffle() {
        return DefaultStep.of(StepType.MUFFLE);
    }

    /**
     * Records an error in the deferring block, and lets the work go on: as a later step of the rule says, or else by
     * returning from {@code Conditions.defer}, or else through {@code skip}. It declines, and records nothing, if there
     * is no way to go on inside a deferring block.
     */
    static Step defer() {
        return DefaultStep.of(StepType.DEFER);
    }

    /** Takes the restart {@code skip}. */
    static Step skip() {
        return DefaultStep.of(StepType.SKIP);
    }

    /**
     * As {@link #skip()}, but it declines once it has skipped this often in one call or block under the policy. That keeps
     * an outage from skipping a whole file. Each rule has a count of its own.
     */
    static Step skip(int limit) {
        return DefaultStep.skip(limit);
    }

    /** Takes the restart {@code retry}, and declines once the call that offers it has been repeated 10 times. */
    static Step retry() {
        return DefaultStep.of(StepType.RETRY);
    }

    /** As {@link #retry()}, with another limit. The first call does not count. */
    static Step retry(int repeats) {
        return DefaultStep.retry(repeats);
    }

    /** Takes the restart {@code park}, which a {@code @Parkable} method offers. */
    static Step park() {
        return DefaultStep.of(StepType.PARK);
    }

    /** Leaves the policy's block or method, which gives its empty value. */
    static Step exit() {
        return DefaultStep.of(StepType.EXIT);
    }

    /** Takes the restart {@code useValue}. A value of the wrong type fails, as with {@link Resolution#useValue}. */
    static Step useValue(@Nullable Object value) {
        return DefaultStep.useValue(value);
    }

    /** Takes the restart of this name. One that runs its call again has the limit of {@link #retry()}. */
    static Step restart(String name, @Nullable Object... arguments) {
        return DefaultStep.restart(name, Restarts.copy(arguments));
    }

    /**
     * Signals a warning with the same text in place of the condition, to the handlers outside the policy. After an
     * error the work goes on as after {@link #defer}, and the step declines if it cannot.
     */
    static Step toWarning() {
        return DefaultStep.of(StepType.TO_WARNING);
    }

    /** As {@link #toWarning}, with a message. */
    static Step toMessage() {
        return DefaultStep.of(StepType.TO_MESSAGE);
    }

    /**
     * Stops at the signal point, where every handler sees the new error: a {@link WarningException} for a warning, and
     * otherwise a {@link ConditionException} with the same text.
     */
    static Step toError() {
        return DefaultStep.of(StepType.TO_ERROR);
    }

    /** Passes the condition on as it is, to the handlers outside the policy. Later rules do not see it. */
    static Step raise() {
        return DefaultStep.of(StepType.RAISE);
    }

    /** A step of your own, without an argument. */
    static Step of(PolicyStep step) {
        return DefaultStep.custom(step, null);
    }
}
