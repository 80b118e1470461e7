package dev.recourse.internal.engine;

import dev.recourse.Condition;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A throwable on its way out, with what the handlers know of it. The exception itself is never changed or wrapped, so
 * this travels beside it: as a result between the scopes of one {@link Run}, and in the {@link ScopeFailureState} of the scope
 * whose body it is thrown to.
 */
public final class Failure implements Verdict {
    enum State {
        /** Thrown, and so far seen only by the scopes that it has passed. */
        NEW,
        /** Thrown by a handler, and hidden from all scopes up to that handler's own. */
        HIDDEN,
        /** The search for a handler is over. */
        SIGNALLED
    }

    private final Throwable thrown;
    private final State state;
    private final @Nullable Scope scope;
    private final @Nullable Object payload;
    private final RecoveryLimits limits;

    private Failure(Throwable thrown, State state, @Nullable Scope scope, @Nullable Object payload) {
        this(thrown, state, scope, payload, RecoveryLimits.NONE);
    }

    private Failure(
            Throwable thrown, State state, @Nullable Scope scope, @Nullable Object payload, RecoveryLimits limits) {
        this.limits = limits.of(thrown);
        this.thrown = thrown;
        this.state = state;
        this.scope = scope;
        this.payload = payload;
    }

    /** A failure that no handler has seen. */
    public static Failure of(Throwable thrown) {
        return new Failure(thrown, State.NEW, null, null);
    }

    static Failure hiddenThrough(Throwable thrown, Scope scope) {
        return new Failure(thrown, State.HIDDEN, scope, null);
    }

    /** A failure that only its target will take, if it has one. */
    public static Failure signalled(Throwable thrown, @Nullable Scope target, @Nullable Object payload) {
        return new Failure(thrown, State.SIGNALLED, target, payload);
    }

    /** The failure for what the body of this scope has thrown. */
    public static Failure caught(Throwable caught, @Nullable Scope top) {
        Throwable thrown = caught instanceof UndeclaredThrowableException wrapper ? unwrap(wrapper) : caught;
        ScopeFailureState failureState = top == null ? null : top.failureState;
        Failure known = failureState == null ? null : failureState.recall(thrown);
        Unwinding unwinding = Unwinding.within(thrown, top);
        if (unwinding != null || thrown instanceof Exception) {
            Object condition = unwinding == null ? null : unwinding.condition();
            TransactionWatchers.bodyFailed(condition == null ? thrown : condition);
        }
        if (unwinding != null) {
            return unwinding.failure();
        }
        Failure failure = known == null ? of(thrown) : known;
        // An error from another thread can outlive the scope that it was bound for.
        if (failure.scope != null && failure.scope.ended) {
            failure = failure.anew(thrown);
        }
        return failureState != null && Commits.isLate(thrown, failureState) ? failure.afterCommit() : failure;
    }

    /** A proxy wraps a checked exception that its method does not declare. Without our advice there might be no proxy. */
    private static Throwable unwrap(UndeclaredThrowableException wrapper) {
        Throwable cause = wrapper.getCause();
        if (!(cause instanceof Exception) || Reporter.INSTANCE.firstMethodLeft(cause) == null) {
            return wrapper;
        }
        for (Throwable suppressed : wrapper.getSuppressed()) {
            Suppression.attach(cause, suppressed);
        }
        return cause;
    }

    /** The failure for what the body of the innermost scope has caught itself. */
    public static Failure caughtHere(Throwable thrown) {
        return caught(thrown, ScopeStack.top());
    }

    /** Throws it in the body of the innermost scope. It has a return type so that a caller can end a branch with it. */
    public RuntimeException rethrow() {
        return Unchecked.rethrow(throwTo(ScopeStack.top()));
    }

    /** Keeps a condition that this failure prevents from being signalled: an error as suppressed, another in the log. */
    public void keep(Signal unsent) {
        if (unsent.condition() instanceof Throwable error) {
            Suppression.attach(thrown, error);
        } else {
            Reporter.INSTANCE.dropped(unsent.condition());
        }
    }

    /** A failure that no handler has seen, with the limits of this one. */
    public Failure anew(Throwable next) {
        return of(next).limitedBy(limits);
    }

    public Failure limitedBy(RecoveryLimits more) {
        return more == RecoveryLimits.NONE || isUnwinding()
                ? this
                : new Failure(thrown, state, scope, payload, limits.and(more));
    }

    /** This failure, now known to have come after a commit. A scope that was to repeat or skip the work will not. */
    public Failure afterCommit() {
        Scope target = target();
        return (target == null ? this : target.boundAfterCommit(this)).limitedBy(RecoveryLimits.COMMITTED);
    }

    /** With the limits of an earlier failure. A handler that has been chosen for this one still gets it as it is. */
    Failure inheriting(RecoveryLimits earlier) {
        Failure limited = earlier.committed() ? afterCommit() : this;
        return limited.isSignalled() ? limited : limited.limitedBy(earlier);
    }

    public Failure unrelatedToItem() {
        return limitedBy(RecoveryLimits.UNRELATED);
    }

    public RecoveryLimits limits() {
        return limits;
    }

    public boolean isLimited() {
        return limits != RecoveryLimits.NONE;
    }

    /** The signal that shows this failure to handlers. */
    public Signal signal() {
        return Signal.thrown(thrown, limits);
    }

    public Throwable thrown() {
        return thrown;
    }

    /** The error, or the interrupt that stands for it; for an unwinding, the condition that led to it, if any. */
    public @Nullable Object condition() {
        if (thrown instanceof Unwinding unwinding) {
            return unwinding.condition();
        }
        return limits.interrupt() != null ? limits.interrupt() : thrown;
    }

    /** What the target said that it would need. */
    public @Nullable Object payload() {
        return payload;
    }

    /** Whether the scope that it is passing may show it to its handlers. */
    public boolean isNew() {
        return state == State.NEW;
    }

    /** Whether this is no error, but the way to a restart or to an exiting handler for a warning or the like. */
    public boolean isUnwinding() {
        return thrown instanceof Unwinding;
    }

    public boolean isBoundFor(Scope scope) {
        return target() == scope;
    }

    public boolean isSignalled() {
        return state == State.SIGNALLED;
    }

    @Nullable
    Scope target() {
        return state == State.SIGNALLED ? scope : null;
    }

    /** The first scope that may see this failure, if it is signalled now. */
    @Nullable
    public Scope firstVisible(Scope top) {
        return state == State.HIDDEN && scope != null ? scope.parent : top;
    }

    /** This failure once it has left a scope. Those further out have not seen what was hidden in it or bound for it. */
    Failure afterLeaving(Scope left) {
        return scope == left && !isUnwinding() ? anew(thrown) : this;
    }

    void arrive() {
        if (thrown instanceof Unwinding unwinding) {
            unwinding.finish();
        }
    }

    /** Takes the place of an earlier failure and keeps it, or cancels an unwinding. */
    public Failure replacing(@Nullable Failure earlier) {
        if (earlier != null && earlier.thrown != thrown) {
            earlier.arrive();
            Object replaced = earlier.isUnwinding() ? earlier.condition() : earlier.thrown;
            if (replaced instanceof Throwable error) {
                Suppression.attach(thrown, error);
            } else if (replaced instanceof Condition condition) {
                Reporter.INSTANCE.dropped(condition);
            }
        }
        return earlier == null ? this : inheriting(earlier.limits);
    }

    /** Keeps the error that a failing handler was called for. A handler that takes a restart has dealt with it. */
    public Failure raisedWhileHandling(@Nullable Object condition) {
        boolean chosenForIt = isUnwinding() && (condition() == null || condition() == condition);
        if (!chosenForIt && condition instanceof Throwable error) {
            Suppression.attach(thrown, error);
        }
        return this;
    }

    /** The throwable, once the scope whose body will get it knows its history. */
    public Throwable throwTo(@Nullable Scope top) {
        if (top != null && !isUnwinding()) {
            top.remember(this);
        }
        return thrown;
    }

    /** Whether there is more to know of it than the exception itself tells. */
    boolean hasHistory() {
        return !isNew() || isLimited();
    }

    /** Returns the failure that a future has wrapped. */
    public static Throwable unwrapCompletion(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (!(thrown instanceof CompletionException) || cause == null) {
            return thrown;
        }
        for (Throwable suppressed : thrown.getSuppressed()) {
            Suppression.attach(cause, suppressed);
        }
        return cause;
    }
}
