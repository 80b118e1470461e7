package dev.recourse;

import dev.recourse.internal.policy.Move;
import dev.recourse.internal.policy.Verb;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Policy} rule. Get one from the static methods; do not implement this.
 *
 * <p>A step that cannot act, such as one whose restart is not on offer, declines, and the next step runs.
 */
public interface Step {
    /** Logs the condition and goes on to the next step. */
    static Step log() {
        return Move.of(Verb.LOG);
    }

    /** Adds the condition to the enclosing {@link Outcome}, if there is one, and goes on to the next step. */
    static Step collect() {
        return Move.of(Verb.COLLECT);
    }

    /** Makes the signalling call return. It declines for an error. */
    static Step muffle() {
        return Move.of(Verb.MUFFLE);
    }

    /**
     * Records an error in the deferring block, and lets the work go on: as a later step of the rule says, or else by
     * returning from {@code Conditions.defer}, or else through {@code skip}. It declines, and records nothing, if there
     * is no way to go on inside a deferring block.
     */
    static Step defer() {
        return Move.of(Verb.DEFER);
    }

    /** Takes the restart {@code skip}. */
    static Step skip() {
        return Move.of(Verb.SKIP);
    }

    /**
     * As {@link #skip()}, but it declines once it has skipped this often in one call or block under the policy. That keeps
     * an outage from skipping a whole file. Each rule has a count of its own.
     */
    static Step skip(int limit) {
        return Move.skip(limit);
    }

    /** Takes the restart {@code retry}, and declines once the call that offers it has been repeated 10 times. */
    static Step retry() {
        return Move.of(Verb.RETRY);
    }

    /** As {@link #retry()}, with another limit. The first call does not count. */
    static Step retry(int repeats) {
        return Move.retry(repeats);
    }

    /** Leaves the policy's block or method, which gives its empty value. */
    static Step exit() {
        return Move.of(Verb.EXIT);
    }

    /** Takes the restart {@code useValue}. A value of the wrong type fails, as with {@link Resolution#useValue}. */
    static Step useValue(@Nullable Object value) {
        return Move.useValue(value);
    }

    /** Takes the restart of this name. One that runs its call again has the limit of {@link #retry()}. */
    static Step restart(String name, @Nullable Object... arguments) {
        return Move.restart(name, Restarts.copy(arguments));
    }

    /**
     * Signals a warning with the same text in place of the condition, to the handlers outside the policy. After an
     * error the work goes on as after {@link #defer}, and the step declines if it cannot.
     */
    static Step toWarning() {
        return Move.of(Verb.TO_WARNING);
    }

    /** As {@link #toWarning}, with a message. */
    static Step toMessage() {
        return Move.of(Verb.TO_MESSAGE);
    }

    /**
     * Stops at the signal point, where every handler sees the new error: a {@link WarningException} for a warning, and
     * otherwise a {@link ConditionException} with the same text.
     */
    static Step toError() {
        return Move.of(Verb.TO_ERROR);
    }

    /** Passes the condition on as it is, to the handlers outside the policy. Later rules do not see it. */
    static Step raise() {
        return Move.of(Verb.RAISE);
    }
}
