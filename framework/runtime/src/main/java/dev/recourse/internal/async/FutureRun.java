package dev.recourse.internal.async;

import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Suppression;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One call of a method that returns a {@link CompletionStage}. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks throw nothing: each failure goes into the result.
public final class FutureRun extends AsyncRun {
    private static final class Timer extends CompletableFuture<Boolean> {}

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
    protected void await(Object pending, ScopeSnapshot inside) {
        awaited = pending instanceof Future<?> future ? future : null;
        // A future that has failed already calls back from here, on a thread that is rightly ours.
        AtomicReference<@Nullable Thread> waiter = new AtomicReference<>(Thread.currentThread());
        ((CompletionStage<?>) pending).whenComplete((value, thrown) -> {
            awaited = null;
            if (thrown == null) {
                completed(value);
            } else if (Thread.currentThread() != waiter.get() && settings().isThreadTaken()) {
                failElsewhere(thrown);
            } else {
                failed(thrown);
            }
        });
        waiter.set(null);
    }

    private void failElsewhere(Throwable thrown) {
        try {
            settings().executor().execute(() -> failed(thrown));
        } catch (RuntimeException refused) {
            // Nothing may run here, and nothing can run elsewhere. Completing the result ends the scopes.
            Suppression.attach(thrown, refused);
            fail(thrown);
        }
    }

    @Override
    protected void pause(long nanos) {
        Timer timer = new Timer();
        awaited = timer;
        timer.thenRunAsync(() -> completed(null), settings().executor()).whenComplete((ignored, thrown) -> {
            if (thrown != null) {
                failed(thrown);
            }
        });
        timer.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    protected void endPause() {
        if (awaited instanceof Timer timer) {
            timer.complete(true);
        }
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
