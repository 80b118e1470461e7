package dev.recourse.internal.async;

import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.GlobalHandlers;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.scope.DeferScope;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The scopes of one {@link AsyncRun}. They settle as in {@link Run#drive}, but in steps, and are on a thread only during
 * a step. A step gives the call's value, its {@link Failure}, or a {@link Wait}.
 */
final class AsyncScopes {
    /**
     * What the next step waits for.
     *
     * @param cause a pending result, a {@link RetryRequest} or an {@link AwaitedCleanupScope}
     * @param then makes of its value or failure what the innermost scope is to settle
     */
    record Wait(Object cause, ScopeSnapshot inside, UnaryOperator<@Nullable Object> then) {}

    private final Run run;
    private final Class<?> pending;
    private final AsyncSettings.CallerState caller;
    private final AsyncSettings settings;
    private final ScopeStack stack = new ScopeStack();
    private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

    // What these scopes stand on: the caller's during the first step, and then a boundary to those.
    private @Nullable Scope base;
    private @Nullable Wait waiting;
    private @Nullable Failure cancellation;
    private @Nullable Object undelivered;
    private volatile boolean cancelled;

    AsyncScopes(Run run, Class<?> pending, AsyncSettings.CallerState caller, AsyncSettings settings) {
        this.caller = caller;
        this.settings = settings;
        this.run = run;
        this.pending = pending;
    }

    /** Logs a failure that has nobody left to go to, unless it only reports the cancellation. */
    static void drop(Throwable thrown) {
        Throwable failure = Failure.unwrapCompletion(thrown);
        if (!(failure instanceof CancellationException)) {
            Log.lost(failure);
        }
    }

    void subscribedWith(Object context) {
        stack.subscriberContext = context;
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    Failure caught(Throwable thrown) {
        return Failure.caught(Failure.unwrapCompletion(thrown), stack.top);
    }

    /** The first step. The caller's frames are still there, so it alone can unwind to them. */
    @Nullable
    Object begin() {
        Scope boundary = ThreadBoundary.over(ThreadBoundary.capture());
        base = ScopeStack.top();
        stack.top = base;
        Object result;
        // A publisher's method is called at the subscription, which may be on another thread.
        Runnable leave = stack.subscriberContext == null ? () -> {} : caller.enter(stack.subscriberContext);
        try {
            result = drive(() -> attempt(0));
        } finally {
            leave.run();
        }

        if (stack.top == base) {
            stack.top = boundary;
        }
        for (Scope scope = stack.top; scope != null && scope != boundary; scope = scope.parent()) {
            if (scope.parent() == base) {
                scope.moveUnder(boundary);
            }
        }
        base = boundary;
        return result;
    }

    /** A later step, on whichever thread has the outcome of the wait. */
    @Nullable
    Object resume(Supplier<@Nullable Object> outcome) {
        Wait wait = Objects.requireNonNull(waiting);
        return asCaller(() -> drive(() -> wait.then().apply(unlessCancelled(outcome.get()))));
    }

    /** Runs later work with the caller's class loader, logging context and user. The thread's own may be another request's. */
    @Nullable
    Object asCaller(Supplier<@Nullable Object> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try {
            thread.setContextClassLoader(loader);
            return Objects.requireNonNull(waiting).inside().withOnlyItsLogging(() -> {
                Runnable leave = caller.enter(stack.subscriberContext);
                try {
                    return work.get();
                } finally {
                    leave.run();
                }
            });
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** The latest value of the work that a scope has failed or held back since this was last asked; null if none. */
    @Nullable
    Object takeUndelivered() {
        Object value = undelivered;
        undelivered = null;
        return value;
    }

    /** {@link StackFrames} finds this method by its name. */
    private @Nullable Object drive(Supplier<@Nullable Object> first) {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        try {
            cell[0] = stack;
            Object result = first.get();
            while (!(result instanceof Wait) && stack.top != base) {
                result = settle(Objects.requireNonNull(stack.top), unlessCancelled(result));
            }
            return result instanceof Wait ? result : finish(unlessCancelled(result));
        } catch (Throwable thrown) {
            // Only an overflow or a lack of memory gets here, and the caller must not wait for ever.
            return Failure.of(thrown);
        } finally {
            cell[0] = before;
        }
    }

    private @Nullable Object attempt(int depth) {
        Object result = cancelled ? null : run.descend(stack, depth);
        return result != null && pending.isInstance(result) ? waitFor(result, outcome -> outcome) : result;
    }

    private @Nullable Object settle(Scope scope, @Nullable Object given) {
        if (scope instanceof AwaitedCleanupScope cleanup && cleanup.begin()) {
            return waitFor(cleanup, outcome -> given);
        }
        Object result = scope.settle(given);
        if (given != null
                && !(given instanceof Failure)
                && result != given
                && (result instanceof Failure || result instanceof RetryRequest || scope instanceof DeferScope)) {
            undelivered = given;
        }
        if (result instanceof RetryRequest request) {
            if (request.delayNanos() > 0) {
                return waitFor(request, outcome -> afterPause(scope, request, outcome));
            }
            return request.await() && !isStopped(request) ? repeat(scope) : Run.leave(stack, scope, request.abandon());
        }
        if (result == null || result == given || !pending.isInstance(result)) {
            return Run.leave(stack, scope, result);
        }
        // A handler has given a result that is itself pending. It fails as the handler would have.
        scope.end();
        Object handled = given instanceof Failure failure ? failure.condition() : null;
        return waitFor(
                result,
                outcome -> Run.leave(
                        stack,
                        scope,
                        outcome instanceof Failure failure ? failure.raisedWhileHandling(handled) : outcome));
    }

    private @Nullable Object afterPause(Scope scope, RetryRequest request, @Nullable Object outcome) {
        if (outcome instanceof Failure failure && !cancelled) {
            // The executor has refused the attempt, as it does while the application shuts down.
            Object last = request.abandon();
            if (last instanceof Failure lastFailure) {
                Suppression.attach(lastFailure.thrown(), failure.thrown());
            } else {
                drop(failure.thrown());
            }
            return Run.leave(stack, scope, last);
        }
        if (outcome instanceof Failure) {
            return outcome;
        }
        return isStopped(request) ? Run.leave(stack, scope, request.abandon()) : repeat(scope);
    }

    private boolean isStopped(RetryRequest request) {
        return request.canBeAbandoned() && settings.isStopped();
    }

    private @Nullable Object repeat(Scope scope) {
        // Counted up to the base: the scopes around may be those of another subscription to the same call.
        int depth = 0;
        for (Scope own = scope; own != null && own != base; own = own.parent()) {
            depth++;
        }
        return attempt(depth);
    }

    private Wait waitFor(Object cause, UnaryOperator<@Nullable Object> then) {
        Wait wait = new Wait(cause, ScopeSnapshot.capture(), then);
        waiting = wait;
        return wait;
    }

    private @Nullable Object unlessCancelled(@Nullable Object result) {
        if (!cancelled) {
            return result;
        }
        if (cancellation == null) {
            // As good as signalled, so that not even a handler that names it gives a result.
            cancellation = Failure.signalled(new CancellationException("The caller has cancelled"), null, null);
        }
        return cancellation.replacing(result instanceof Failure failure ? failure : null);
    }

    private @Nullable Object finish(@Nullable Object result) {
        if (!(result instanceof Failure failure)) {
            return result;
        }
        if (failure == cancellation) {
            for (Throwable kept : failure.thrown().getSuppressed()) {
                drop(kept);
            }
            return failure;
        }
        // If the caller's scopes have ended in the meantime, these were the outermost.
        boolean outermost =
                base != null && !base.isOutermost() && failure.isNew() && ScopeStack.innermostOpen() == null;
        Failure last = outermost ? GlobalHandlers.passing(failure) : failure;
        last.throwTo(base);
        return last;
    }
}
