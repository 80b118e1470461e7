package dev.recourse.internal.async;

import static dev.recourse.internal.async.Later.calling;
import static dev.recourse.internal.async.Later.cleanup;
import static dev.recourse.internal.async.Later.elsewhere;
import static dev.recourse.internal.async.Later.exiting;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.CapturedLog;
import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.internal.retry.Backoff;
import dev.recourse.internal.retry.RetryScope;
import dev.recourse.internal.retry.RetrySettings;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("FutureReturnValueIgnored") // A body gives its future to the run under test, as an Object.
class AsyncRunTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final CompletableFuture<Object> work = new CompletableFuture<>();
    private final IOException disk = new IOException("disk");
    private final List<String> events = new ArrayList<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final Supplier<Scope> cleanup = cleanup(() -> events.add("cleanup"));

    private static Supplier<Scope> retry(int attempts, long nanos) {
        Duration delay = Duration.ofNanos(nanos);
        return () ->
                new RetryScope(new RetrySettings(new Backoff(attempts, delay, 1, delay, Duration.ZERO), error -> true));
    }

    @Test
    void scopesLastUntilTheResultIsThereButStayOnNoThread() {
        Later call = Later.start(List.of(cleanup), () -> work);
        assertThat(events).isEmpty();
        assertThat(ScopeStack.current()).isNull();

        work.complete("done");

        assertThat(call.result).isCompletedWithValue("done");
        assertThat(events).containsExactly("cleanup");
        assertThat(ScopeStack.current()).isNull();
    }

    @Test
    void aCallInPlaceThrowsAndIsNotMadeAgainAtTheStart() {
        Later call = Later.of(List.of(cleanup), () -> completedFuture(calls.incrementAndGet()));
        call.callInPlace();
        assertThat(calls).hasValue(1);

        call.start();

        assertThat(call.result).isCompletedWithValue(1);
        assertThatThrownBy(Later.of(List.of(), () -> Conditions.stop(disk))::callInPlace)
                .isSameAs(disk);
    }

    @Test
    void handlersMatchTheCauseOfACompletionException() {
        var wrapper = new CompletionException(disk);
        var closing = new IllegalStateException("closing");
        wrapper.addSuppressed(closing);
        List<Supplier<Scope>> scopes = List.of(exiting(IOException.class, error -> error));

        assertThat(Later.start(scopes, () -> failedFuture(wrapper)).result).isCompletedWithValue(disk);
        assertThat(Later.start(scopes, () -> failedFuture(disk).join()).result).isCompletedWithValue(disk);
        assertThat(disk.getSuppressed()).containsExactly(closing);
    }

    @Test
    void aTransactionCanAskForTheCheckedFailureOfAFutureThatIsDone() {
        assertThat(TransactionEvents.checkedFailureOf(failedFuture(disk).copy()))
                .isSameAs(disk);
        assertThat(List.of(
                        "text",
                        work.minimalCompletionStage(),
                        completedFuture(1),
                        failedFuture(new IllegalStateException())))
                .allMatch(result -> TransactionEvents.checkedFailureOf(result) == null);
    }

    @Test
    void otherWrappersAndOneWithoutACauseStayAsTheyAre() {
        for (Exception error : List.of(new IllegalStateException(disk), new CompletionException(null))) {
            assertThat(Later.start(List.of(), () -> failedFuture(error)).failure())
                    .isSameAs(error);
        }
    }

    @Test
    void aHandlersPendingResultIsAwaitedOutsideItsOwnScope() {
        Later call =
                Later.start(List.of(cleanup, exiting(Exception.class, error -> work)), () -> Conditions.stop(disk));
        assertThat(events).isEmpty();
        var second = new IllegalStateException("second");

        work.completeExceptionally(second);

        assertThat(call.failure()).isSameAs(second);
        assertThat(second.getSuppressed()).containsExactly(disk);
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void anElementThatIsItselfPendingIsNotAwaited() {
        assertThat(Later.start(List.of(cleanup), () -> completedFuture(work)).result)
                .isCompletedWithValue(work);
    }

    @Test
    void aRetryWaitsForTheClockAndOpensTheInnerScopesAnew() {
        Later call = Later.start(
                List.of(cleanup(() -> events.add("outer")), retry(2, 5), cleanup),
                () -> calls.incrementAndGet() == 1 ? failedFuture(disk) : completedFuture("second"));
        assertThat(call.events).containsExactly("pause 5");
        assertThat(calls).hasValue(1);

        call.tick();

        assertThat(call.result).isCompletedWithValue("second");
        assertThat(events).containsExactly("cleanup", "cleanup", "outer");
    }

    @Test
    void attemptsThatFailAtOnceDoNotRecurse() {
        Later call = Later.start(
                List.of(retry(20_000, 0)),
                () -> calls.incrementAndGet() < 20_000 ? failedFuture(disk) : completedFuture("last"));

        assertThat(call.result).isCompletedWithValue("last");
        assertThat(call.events).isEmpty();
    }

    @Test
    void anInterruptedThreadMakesNoFurtherAttempt() {
        Later call = Later.start(List.of(retry(3, 0)), () -> {
            calls.incrementAndGet();
            Thread.currentThread().interrupt();
            throw disk;
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(calls).hasValue(1);
        assertThat(call.failure()).isSameAs(disk);
    }

    @Test
    void aResultThatCannotBeAwaitedFailsTheCall() {
        var refusal = new UnsupportedOperationException("no callbacks");
        Later call = Later.start(List.of(cleanup), () -> new CompletableFuture<Object>() {
            @Override
            public CompletableFuture<Object> whenComplete(BiConsumer<? super Object, ? super Throwable> action) {
                throw refusal;
            }
        });

        assertThat(call.failure()).isSameAs(refusal);
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void cancellingAsksNoHandlerAndCleansUpOnce() {
        Later call = Later.start(
                List.of(
                        cleanup,
                        exiting(CancellationException.class, error -> events.add("fallback")),
                        calling(CancellationException.class, error -> Resolution.retry())),
                () -> work);

        call.cancel();
        assertThat(call.events).containsExactly("stop", "stop", "abandon");
        call.cancel();
        work.cancel(false);

        assertThat(events).containsExactly("cleanup");
        assertThat(call.events).containsOnlyOnce("abandon");
        assertThat(call.result).isNotDone();
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void cancellingDuringADelayStopsTheRetriesAndLogsTheErrorsSoFar() {
        Later call = Later.start(List.of(cleanup, retry(3, 5)), () -> {
            calls.incrementAndGet();
            throw disk;
        });

        call.cancel();
        call.tick();

        assertThat(calls).hasValue(1);
        assertThat(events).containsExactly("cleanup");
        assertThat(log.lines()).containsExactly("ERROR A failure could not be passed on: disk");
    }

    @Test
    void cancellingDuringAnAttemptCleansUpAfterIt() {
        AtomicReference<Later> call = new AtomicReference<>();
        call.set(Later.of(List.of(cleanup, retry(3, 0)), () -> {
            elsewhere(call.get()::cancel);
            events.add("attempt");
            return failedFuture(disk);
        }));

        call.get().start();

        assertThat(events).containsExactly("attempt", "cleanup");
        assertThat(log.lines()).containsExactly("ERROR A failure could not be passed on: disk");
    }

    @Test
    void aCallThatIsCancelledBeforeItStartsDoesNothing() {
        Later call = Later.of(List.of(cleanup), () -> events.add("body"));

        call.cancel();
        call.start();

        assertThat(events).isEmpty();
        assertThat(call.events).containsExactly("stop", "abandon");
    }

    @Test
    void whatFailsAfterACancellationIsLogged() {
        Later call = Later.start(List.of(cleanup(() -> Conditions.stop("cannot close"))), () -> work);

        call.cancel();
        work.completeExceptionally(new CompletionException(disk));

        assertThat(log.lines())
                .containsExactly(
                        "ERROR A failure could not be passed on: cannot close",
                        "ERROR A failure could not be passed on: disk");
    }

    @Test
    void aCancellationThatRacesWithTheResultStillCleansUpOnce() throws InterruptedException {
        for (int round = 1; round <= 500; round++) {
            var pending = new CompletableFuture<Object>();
            Later call = Later.start(List.of(cleanup(calls::incrementAndGet)), () -> pending);
            Thread other = new Thread(call::cancel);

            other.start();
            for (int spin = 0; spin < round * 4; spin++) {
                Thread.onSpinWait();
            }
            pending.complete("done");
            other.join();

            assertThat(calls).hasValue(round);
            assertThat(call.events.contains("abandon")).isNotEqualTo(call.result.isDone());
        }
    }
}
