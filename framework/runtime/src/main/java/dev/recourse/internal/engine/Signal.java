package dev.recourse.internal.engine;

import dev.recourse.Message;
import dev.recourse.Severity;
import dev.recourse.Warning;
import dev.recourse.internal.util.SetupMistakes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One condition on its way to a handler. It belongs to the thread that signalled it. */
public final class Signal {
    /** How the condition was signalled. */
    public enum Origin {
        WARN,
        INFORM,
        SIGNAL,
        STOP,
        DEFER,
        /** Thrown by ordinary code, whose frames are gone. */
        THROW
    }

    /** User code that decides at the signal point. */
    public interface Decision {
        @Nullable
        Verdict decide(Signal signal) throws Throwable;
    }

    /** A resolution of Recourse's own. */
    public interface Answer {
        /** Carries it out; null if it declines. */
        @Nullable
        Verdict apply(Signal signal);
    }

    private final Object condition;
    private final Origin origin;
    private final @Nullable Class<?> valueType;

    // The thread's stack, once it is known, to save further thread-local reads.
    @Nullable
    ScopeStack stack;

    // The innermost deferrable method that the search has passed.
    @Nullable
    public Scope deferrable;

    // The last scope that recorded it, so that collecting it and then passing it on does not record it twice.
    @Nullable
    public Scope collector;

    // Whether it is in the log already.
    public boolean logged;

    // Whether it comes from a log call. Logging it then only sets the flag above, and the call does the rest.
    public boolean senderLogs;

    // Whether a block has recorded it, whichever way the work goes on.
    public boolean deferred;

    private RecoveryLimits limits = RecoveryLimits.NONE;

    // What travels on if the condition only stands for it, as an interrupt does for the last error of a retry.
    private @Nullable Throwable represented;

    // For a condition that was held back: the stack of its signal point, if that was taken.
    @Nullable
    public Throwable signalledAt;

    // Whether the listeners have heard of it.
    boolean reported;

    /** With a value type, {@code useValue} makes the signalling call return. */
    public Signal(Object condition, Origin origin, @Nullable Class<?> valueType) {
        this.condition = condition;
        this.origin = origin;
        this.valueType = valueType;
    }

    public static Signal thrown(Throwable thrown) {
        return new Signal(thrown, Origin.THROW, null);
    }

    public static Signal thrown(Throwable thrown, RecoveryLimits limits) {
        Signal signal = thrown(Objects.requireNonNullElse(limits.interrupt(), thrown));
        signal.limits = limits;
        signal.represented = thrown;
        return signal;
    }

    /** This error on its way to a scope, or to the caller if the target is null. */
    Failure failure(@Nullable Scope target, @Nullable Object payload) {
        return Failure.signalled(represented != null ? represented : (Throwable) condition, target, payload)
                .limitedBy(limits);
    }

    /** The listeners are to hear of the condition later, or not at all. */
    public void hideFromListeners() {
        reported = true;
    }

    /** A new signal for this condition, to be decided once the work in which it arose has committed. */
    public Signal forLater(boolean withStack) {

        Signal later = new Signal(condition, origin, null);
        later.limits = RecoveryLimits.COMMITTED;
        later.logged = logged && !senderLogs;
        later.signalledAt = withStack ? new Throwable("Signalled here") : null;
        return later;
    }

    public RecoveryLimits limits() {
        return limits;
    }

    /** Whether it is in the log, an outcome or a deferring block. */
    public boolean isRecorded() {
        return logged || collector != null || deferred;
    }

    public Object condition() {
        return condition;
    }

    public Origin origin() {
        return origin;
    }

    public @Nullable Class<?> valueType() {
        return valueType;
    }

    /** Whether it is thrown unless a handler steps in. */
    public boolean isError() {
        return origin == Origin.STOP || origin == Origin.DEFER || origin == Origin.THROW;
    }

    /** Whether it is an error that a handler may take without naming it. */
    public boolean isOrdinaryError() {
        return isError() && condition instanceof Exception && !Matching.mustBeNamed(condition);
    }

    public Severity severity() {
        if (isError()) {
            return Severity.ERROR;
        }
        if (isWarning()) {
            return Severity.WARNING;
        }
        return isMessage() ? Severity.MESSAGE : Severity.OTHER;
    }

    public boolean isWarning() {
        return origin == Origin.WARN || (origin == Origin.SIGNAL && condition instanceof Warning);
    }

    public boolean isMessage() {
        return origin == Origin.INFORM || (origin == Origin.SIGNAL && condition instanceof Message);
    }

    /**
     * Runs user code at the signal point, with its scope and all inside that off.
     *
     * @param owner null for a global handler
     */
    public @Nullable Verdict ask(@Nullable Scope owner, Decision decision) {
        HandlerFrame frame = new HandlerFrame(owner, this);
        return stack != null ? frame.call(stack, decision) : frame.call(decision);
    }

    /**
     * Ends the search at an exiting handler, whose scope gets the payload in {@link Scope#arrived}. Null if that would
     * take an unwinding into another thread or across a {@link Barrier}.
     */
    public @Nullable Failure exitTo(Scope target, @Nullable Object payload) {
        if (isError()) {
            return failure(target, payload);
        }
        if (!Barrier.canUnwindTo(target)) {
            return null;
        }
        String destination = "the exiting handler for " + condition.getClass().getSimpleName();
        return new Unwinding(target, payload, condition, destination).failure();
    }

    /** Carries out what a calling handler has returned; null if it declines. Call it inside {@link #ask}. */
    public @Nullable Verdict resolve(@Nullable Object resolution) {
        if (resolution instanceof Answer answer) {
            return answer.apply(this);
        }
        throw SetupMistakes.illegalState(
                "A calling handler for " + condition.getClass().getSimpleName() + " returned "
                        + (resolution == null ? "null" : "a Resolution of its own")
                        + ". Return Resolution.decline() to pass the condition on.");
    }
}
