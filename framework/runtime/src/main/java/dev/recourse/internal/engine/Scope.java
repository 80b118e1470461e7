package dev.recourse.internal.engine;

import dev.recourse.internal.util.Interrupts;
import dev.recourse.spi.Disposition;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain that conditions travel along, for the length of one call.
 *
 * <p>{@link #handle} is asked at the signal point, perhaps by several threads. The other hooks run as the call ends.
 * They give a value, a {@link Failure} or a {@link RetryRequest}; what they throw replaces the earlier failure. A hook calls
 * {@link #end} before it runs code that must not be protected by this scope.
 */
public class Scope {
    /** What another package keeps with a scope. */
    public interface Attachment {
        /** The scope has ended. */
        default void close() {}
    }

    @Nullable
    Scope parent;

    @Nullable
    Run run;

    // Not volatile: a scope that collects from other threads closes its collection under a lock.
    boolean ended;

    // Whether a transaction has committed inside this scope. See Commits.
    boolean committed;

    @Nullable
    public ScopeFailureState failureState;

    /** Decides about a condition, or declines with null. User code runs through {@link Signal#ask}. */
    protected @Nullable Verdict handle(Signal signal) {
        return null;
    }

    /** What {@link #handle} would do with a warning, a message or a deferred error. It must have no effect. */
    protected Forecast forecast(Signal signal) {
        return Forecast.PASSES;
    }

    /** The body has returned. */
    protected @Nullable Object returned(@Nullable Object value) throws Throwable {
        return value;
    }

    /**
     * A failure that is not bound for this scope is passing. By default, one that nobody has signalled is shown to
     * {@link #handle}.
     */
    protected @Nullable Object failed(Failure failure) throws Throwable {
        if (!failure.isNew()) {
            return failure;
        }
        Signal signal = failure.signal();
        if (handle(signal) instanceof Failure decided) {
            Listeners.decided(signal, decided);
            return decided;
        }
        return failure;
    }

    /** An error or an unwinding has reached the scope that it was bound for. */
    protected @Nullable Object arrived(Failure failure) throws Throwable {
        return failure;
    }

    /** Whether the work may go on after a failure has {@link #arrived}. */
    protected boolean recovers() {
        return true;
    }

    /** A failure that is bound for this scope has turned out to follow a commit. Returns what travels on in its place. */
    protected Failure boundAfterCommit(Failure failure) {
        return failure;
    }

    /** What listeners are told of a condition that is bound for this scope. */
    protected Disposition disposition() {
        return Disposition.HANDLED;
    }

    /** False for a scope that only marks a place in the chain, so that the one inside it can be the outermost. */
    protected boolean enclosesCalls() {
        return true;
    }

    /** The attachment of this type, which is made on first use. */
    public final <A extends Attachment> A attachment(Class<A> type, Supplier<A> maker) {
        return failureState().attachment(type, maker);
    }

    /** The attachment of this type; null if there is none. */
    public final <A extends Attachment> @Nullable A attachment(Class<A> type) {
        return failureState == null ? null : failureState.attachment(type);
    }

    /** Has this scope's body end with a failure that cannot be thrown here; false if the scope has ended. */
    public final boolean postpone(Failure failure) {
        return failureState().postpone(failure);
    }

    /** Whether {@link #handle} may decide about this signal. A scope whose handling runs user code overrides it. */
    public boolean decides(Signal signal) {
        return handle(signal) != null;
    }

    /** Moves this scope under another, as when its call goes on after its caller has returned. */
    public final void moveUnder(@Nullable Scope scope) {
        parent = scope;
    }

    /** The handlers of this scope, in words. */
    public List<String> describe() {
        return List.of();
    }

    /** Takes no more conditions and offers no more restarts. */
    public final void end() {
        ended = true;
    }

    /** The body has succeeded. If it has committed anything, a failure of this hook must not have it run again. */
    protected final void succeeded() {
        if (committed) {
            failureState().lateFailure = Commits.EVERY_FAILURE;
        }
    }

    /** Whether a transaction has committed inside it. */
    protected final boolean hasCommitted() {
        return committed;
    }

    public final boolean hasEnded() {
        return ended;
    }

    /** Whether it is open, and stays so until a result that comes later is there. */
    public final boolean isPending() {
        return !ended && run != null && run.isAsync();
    }

    /** The scope around this one. */
    public final @Nullable Scope parent() {
        return parent;
    }

    /** The call that opened this scope; null for a scope that only marks a place. */
    public final @Nullable Run run() {
        return run;
    }

    /** Where the search for a handler goes on. */
    public @Nullable Scope outer() {
        return parent;
    }

    /** Whether no call or block is around this scope. */
    public final boolean isOutermost() {
        Scope around = parent;
        while (around != null && !around.enclosesCalls()) {
            around = around.parent;
        }
        return around == null;
    }

    /** Notes what is known of a failure that is about to be thrown to this scope's body. */
    public void remember(Failure failure) {
        if (failureState != null || failure.hasHistory()) {
            failureState().remember(failure);
        }
    }

    final ScopeFailureState failureState() {
        if (failureState == null) {
            failureState = new ScopeFailureState();
        }
        return failureState;
    }

    /** Passes the result of the body through this scope's hooks. */
    public final @Nullable Object settle(@Nullable Object bodyResult) {
        Object result = failureState == null
                ? bodyResult
                : failureState.checkUnwindings(failureState.withPostponed(bodyResult), this);
        Failure earlier = result instanceof Failure failure ? failure : null;
        try {
            if (earlier == null) {
                return returned(result);
            }
            if (earlier.target() != this) {
                result = failed(earlier);
            }
        } catch (Throwable thrown) {
            result = Failure.caught(thrown, this).replacing(earlier);
        }
        return result instanceof Failure failure && failure.target() == this ? arrive(failure) : result;
    }

    private @Nullable Object arrive(Failure failure) {
        failure.arrive();
        try {
            RuntimeException refusal = recovers()
                    ? TransactionWatchers.recovering(Objects.requireNonNullElse(failure.condition(), failure.thrown()))
                    : null;
            return refusal == null ? arrived(failure) : refuse(refusal);
        } catch (Throwable thrown) {
            return Failure.caught(thrown, this)
                    .raisedWhileHandling(failure.condition())
                    .inheriting(failure.limits().afterHandling());
        } finally {
            Interrupts.keep(failure.condition());
        }
    }

    /** Ends this scope as any passing failure does, but leaves the error to the handlers further out. */
    private Failure refuse(RuntimeException refusal) throws Throwable {
        failed(Failure.signalled(refusal, null, null));
        return Failure.of(refusal);
    }
}
