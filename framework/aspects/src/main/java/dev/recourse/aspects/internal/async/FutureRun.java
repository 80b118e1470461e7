package dev.recourse.aspects.internal.async;

import dev.recourse.internal.AsyncRun;
import dev.recourse.internal.Run;
import dev.recourse.internal.Surroundings;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One call of a method that returns a {@link CompletionStage}. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks throw nothing: each failure goes into the result.
public final class FutureRun extends AsyncRun {
    // A method may block before it returns its future, so attempts run neither on the JDK's timer nor in the common
    // pool. An idle thread ends after a minute.
    private static final Executor ATTEMPTS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "recourse-retry", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    });

    private final CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    private volatile @Nullable Future<?> awaited;

    private FutureRun(Run run) {
        super(run, CompletionStage.class);
    }

    /** Calls the method now, and gives a future that completes when its scopes have ended. */
    public static Object drive(Run run, boolean inPlace) {
        FutureRun call = new FutureRun(run);
        if (inPlace) {
            call.callInPlace();
        }
        call.start();
        // Whoever completes it first, be it by cancel, orTimeout or complete, has no use for the work any more.
        call.result.whenComplete((value, thrown) -> call.cancel());
        return call.result;
    }

    @Override
    protected void await(Object pending, Surroundings inside) {
        awaited = pending instanceof Future<?> future ? future : null;
        ((CompletionStage<?>) pending).whenComplete((value, thrown) -> {
            awaited = null;
            if (thrown == null) {
                completed(value);
            } else {
                failed(thrown);
            }
        });
    }

    @Override
    protected void pause(long nanos) {
        CompletableFuture<Boolean> timer = new CompletableFuture<>();
        awaited = timer;
        timer.thenRunAsync(() -> completed(null), ATTEMPTS).whenComplete((ignored, thrown) -> {
            if (thrown != null) {
                failed(thrown);
            }
        });
        timer.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    protected void stopWaiting() {
        Future<?> future = awaited;
        try {
            if (future != null) {
                // With true, because the JDK's HTTP client gives up an exchange only then.
                future.cancel(true);
            }
        } catch (UnsupportedOperationException e) {
            // A minimal stage cannot be cancelled. The scopes end without it.
            awaited = null;
        }
    }

    @Override
    protected void succeed(@Nullable Object value) {
        result.complete(value);
    }

    @Override
    protected void fail(Throwable failure) {
        result.completeExceptionally(failure);
    }
}
