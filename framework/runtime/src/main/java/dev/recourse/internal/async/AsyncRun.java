package dev.recourse.internal.async;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.util.Unchecked;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call whose result comes later, such as a future. A subclass knows that kind of result; {@link AsyncScopes} knows
 * what the scopes make of it. This class lets one thread at a time work on them, and never makes a thread wait.
 */
public abstract class AsyncRun {
    private final AsyncScopes scopes;
    private final AsyncSettings settings;
    private final Runnable onStop = this::endPause;
    private Supplier<@Nullable Object> first;

    // Guarded by this. A busy thread takes the next step itself, so results that are there at once do not recurse.
    private boolean busy = true;
    private boolean over;
    private boolean cleaningUp;
    private @Nullable Supplier<@Nullable Object> next;

    /** Results of the type {@code pending} are awaited, whether the body or a handler gives them. */
    protected AsyncRun(Run run, Class<?> pending) {
        this(run, pending, settingsOf(run).captureCaller());
    }

    /** For a call that was made earlier, in this state. */
    protected AsyncRun(Run run, Class<?> pending, AsyncSettings.CallerState caller) {
        settings = settingsOf(run);
        scopes = new AsyncScopes(run, pending, caller, settings);
        first = scopes::begin;
    }

    public static AsyncSettings settingsOf(Run run) {
        RuntimeSettings environment = run.environment();
        return Objects.requireNonNullElse(
                environment == null ? null : environment.setUp(AsyncSettings.class), AsyncSettings.DEFAULT);
    }

    protected final AsyncSettings settings() {
        return settings;
    }

    /** Calls {@link #completed} or {@link #failed} once, when this result ends. Its work belongs {@code inside}. */
    protected abstract void await(Object pending, ScopeSnapshot inside);

    /** Starts a pending result that no cancellation is to reach. Its work belongs {@code inside}. */
    protected CompletionStage<?> detach(Object pending, ScopeSnapshot inside) {
        return (CompletionStage<?>) pending;
    }

    /** Calls {@link #completed} after this time. */
    protected abstract void pause(long nanos);

    /** Ends a {@link #pause} early, if it has not ended. */
    protected abstract void endPause();

    /** The work has given this value, and the caller may never get it. */
    protected void undelivered(Object value) {}

    /** Cancels what is being awaited. It may be called more than once, from any thread. */
    protected abstract void stopWaiting();

    /** All scopes have ended with this value. */
    protected abstract void succeed(@Nullable Object value);

    /** All scopes have ended with this failure. */
    protected abstract void fail(Throwable failure);

    /** All scopes have ended after {@link #cancel}. */
    protected void abandon() {}

    /** Whether this thread is inside a call whose result comes later. */
    public static boolean isInside() {
        Scope scope = ScopeStack.top();
        while (scope != null && !scope.isPending()) {
            scope = scope.parent();
        }
        return scope != null;
    }

    /** Counts something that the current step of such a call does, and returns how often it has been counted. */
    public static int countInStep() {
        ScopeStack stack = ScopeStack.current();
        return stack == null ? 0 : ++stack.counted;
    }

    /** Opens the scopes and runs the body ahead of {@link #start}, and throws if that ends the call. Advice around this
     * run, such as a transaction, then sees what it would see of the bare method.
     */
    public final void callInPlace() {
        Object result = scopes.begin();
        if (result instanceof Failure failure) {
            throw Unchecked.rethrow(failure.thrown());
        }
        first = () -> result;
    }

    /** Opens the scopes and runs the body. It throws nothing but an unwinding to a scope of the caller. */
    public final void start() {
        Object result = first.get();
        if (result instanceof Failure failure && failure.isUnwinding()) {
            throw Unchecked.rethrow(failure.thrown());
        }
        work(result, false);
    }

    /** Stops the work and ends the scopes. No handler is asked, and no attempt follows. */
    public final void cancel() {
        scopes.cancel();
        stopWaiting();
        offer(() -> null);
    }

    /** Gives the context in which a recovery of this call finds the subscriber's transaction. */
    protected final void subscribedWith(Object context) {
        scopes.subscribedWith(context);
    }

    protected final boolean isCancelled() {
        return scopes.isCancelled();
    }

    protected final void completed(@Nullable Object value) {
        offer(() -> value);
    }

    protected final void failed(Throwable thrown) {
        if (!offer(() -> scopes.caught(thrown))) {
            AsyncScopes.drop(thrown);
        }
    }

    private boolean offer(Supplier<@Nullable Object> outcome) {
        return offer(outcome, false);
    }

    /** False if it comes too late. While a cleanup runs, only its own end counts. */
    private boolean offer(Supplier<@Nullable Object> outcome, boolean endsCleanup) {
        synchronized (this) {
            if (over || next != null || cleaningUp != endsCleanup) {
                return false;
            }
            cleaningUp = false;
            if (busy) {
                next = outcome;
                return true;
            }
            busy = true;
        }
        work(step(outcome), true);
        return true;
    }

    private void work(@Nullable Object stepped, boolean resumed) {
        Object result = stepped;
        boolean later = resumed;
        while (result instanceof AsyncScopes.Wait wait) {
            if (later) {
                // Subscribing runs the code of an attempt too.
                scopes.asCaller(() -> {
                    begin(wait);
                    return null;
                });
            } else {
                begin(wait);
            }
            Supplier<@Nullable Object> outcome = take();
            if (outcome == null) {
                return;
            }
            result = step(outcome);
            later = true;
        }
        synchronized (this) {
            over = true;
        }
        reportUndelivered();
        if (isCancelled()) {
            if (result instanceof Failure failure) {
                AsyncScopes.drop(failure.thrown());
            }
            abandon();
        } else if (result instanceof Failure failure) {
            fail(failure.thrown());
        } else {
            succeed(result);
        }
    }

    private void reportUndelivered() {
        Object value = scopes.takeUndelivered();
        if (value != null) {
            undelivered(value);
        }
    }

    private void begin(AsyncScopes.Wait wait) {
        try {
            reportUndelivered();
            if (wait.cause() instanceof RetryRequest request) {
                pause(request.delayNanos());
                settings.waitBegun(onStop);
            } else if (wait.cause() instanceof AwaitedCleanupScope cleanup) {
                awaitCleanup(cleanup, wait.inside());
            } else {
                await(wait.cause(), wait.inside());
            }
        } catch (Throwable thrown) {
            failed(thrown);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback throws nothing.
    private void awaitCleanup(AwaitedCleanupScope cleanup, ScopeSnapshot inside) {
        synchronized (this) {
            cleaningUp = true;
            next = null;
        }
        CompletionStage<?> work;
        try {
            work = detach(cleanup.pending(), inside);
        } catch (Throwable thrown) {
            work = CompletableFuture.failedFuture(thrown);
        }
        work.whenComplete((value, thrown) -> {
            cleanup.finished(thrown);
            offer(() -> null, true);
        });
    }

    private synchronized @Nullable Supplier<@Nullable Object> take() {
        Supplier<@Nullable Object> outcome = next;
        next = null;
        // A cancellation is not offered twice, and may have found an outcome in its place.
        if (outcome == null && isCancelled() && !cleaningUp) {
            outcome = () -> null;
        }
        busy = outcome != null;
        return outcome;
    }

    private @Nullable Object step(Supplier<@Nullable Object> outcome) {
        settings.waitEnded(onStop);
        if (isCancelled()) {
            stopWaiting();
        }
        return scopes.resume(outcome);
    }
}
