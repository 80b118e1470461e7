package dev.recourse.aspects.internal.async;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.MDC;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuturesTest extends Advised {
    private final CompletableFuture<String> work = new CompletableFuture<>();
    private final CompletableFuture<String> backup = new CompletableFuture<>();
    private final AtomicInteger calls = new AtomicInteger();

    @Finally("cleanUp")
    @OnError("fromBackup")
    CompletionStage<String> backedUp() {
        return null;
    }

    CompletableFuture<String> fromBackup(IllegalStateException e) {
        events.add("fallback");
        return backup;
    }

    @RetryOnError(attempts = 3, delay = "1ms")
    CompletableFuture<String> retried() {
        return null;
    }

    @Finally("cleanUp")
    @RetryOnError(attempts = 3, delay = "1h")
    CompletableFuture<String> patient() {
        return null;
    }

    @CaptureConditions
    CompletableFuture<Outcome<String>> captured() {
        return null;
    }

    @OnSuccess("shout")
    @OnSuccess("confirm")
    @DeferErrors
    CompletableFuture<String> deferring() {
        return null;
    }

    String shout(String result) {
        return result + "!";
    }

    CompletableFuture<String> confirm(String result) {
        return backup.thenApply(answer -> result + answer);
    }

    @Restartable(name = "useValue")
    @OnWarning("giveUp")
    CompletableFuture<String> restartable() {
        return null;
    }

    Resolution giveUp(Warning warning) {
        return Resolution.useValue("gave up");
    }

    private static <T> CompletableFuture<T> inATask(CompletableFuture<?> go, Supplier<T> task) {
        Supplier<T> wrapped = ConditionContext.capture().wrapSupplier(task);
        return go.thenApplyAsync(ignored -> wrapped.get());
    }

    @Test
    void aHandlerMayReturnTheWrapper() {
        CompletableFuture<String> result = as("backedUp", () -> work.thenApply(String::trim));

        work.completeExceptionally(failure);
        assertThat(events).containsExactly("fallback");
        backup.complete("backup");

        assertThat(result).isCompletedWithValue("backup");
        assertThat(events).containsExactly("fallback", "cleanup");
    }

    @Test
    void aNullInPlaceOfTheFutureIsAResultOfNull() {
        assertThat(this.<CompletableFuture<String>>as("backedUp", () -> null)).isCompletedWithValue(null);
    }

    @Test
    void laterAttemptsRunOnAThreadOfTheirOwnWithTheLoggingContext() {
        CompletableFuture<String> result;
        try (var request = MDC.putCloseable("request", "7")) {
            result = as("retried", () -> {
                Thread thread = Thread.currentThread();
                return calls.incrementAndGet() < 3
                        ? failedFuture(failure)
                        : completedFuture(thread.getName() + " " + thread.isDaemon() + " " + MDC.get("request"));
            });
        }

        assertThat(result.join()).isEqualTo("recourse-retry true 7");
    }

    @Test
    void theLastErrorFailsTheFutureWithTheEarlierOnesSuppressed() {
        CompletableFuture<String> result = as("retried", () -> Conditions.stop("attempt " + calls.incrementAndGet()));

        Throwable last = result.handle((value, thrown) -> thrown).join();

        assertThat(last).hasMessage("attempt 3");
        assertThat(last.getSuppressed()).extracting(Throwable::getMessage).containsExactly("attempt 1", "attempt 2");
    }

    @Test
    void cancellingDuringADelayEndsTheCallAtOnce() {
        CompletableFuture<String> result = as("patient", () -> failedFuture(failure));
        assertThat(events).isEmpty();

        assertThat(loggedBy(() -> result.cancel(false))).containsExactly("A failure could not be passed on: broken");
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void cancellingReachesAPendingFallback() {
        as("backedUp", () -> CompletableFuture.<String>failedFuture(failure)).cancel(false);

        assertThat(backup).isCancelled();
        assertThat(events).containsExactly("fallback", "cleanup");
    }

    @Test
    void aCallersTimeOutCancelsTheWork() {
        as("backedUp", () -> work).completeExceptionally(new TimeoutException());

        assertThat(work).isCancelled();
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void workThatIsCancelledElsewhereCancelsTheResult() {
        CompletableFuture<String> result = as("patient", () -> work);

        work.cancel(false);

        assertThat(result).isCancelled();
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void aStageThatCannotBeCancelledIsLeftToItself() {
        CompletionStage<String> result = as("backedUp", work::minimalCompletionStage);

        result.toCompletableFuture().cancel(true);

        assertThat(events).containsExactly("cleanup");
        assertThat(loggedBy(() -> work.completeExceptionally(failure)))
                .containsExactly("A failure could not be passed on: broken");
    }

    @Test
    void captureTakesWhatTasksSignalAfterTheMethodHasReturned() {
        CompletableFuture<Outcome<String>> result = as(
                "captured",
                () -> inATask(work, () -> {
                    Conditions.warn("late");
                    throw failure;
                }));

        work.complete("go");

        assertThat(result.join().occurrences()).extracting(Occurrence::message).containsExactly("late", "broken");
    }

    @Test
    void whatTasksDeferFailsTheFutureAtCompletion() {
        CompletableFuture<String> result = as(
                "deferring",
                () -> inATask(work, () -> {
                    Conditions.defer(failure);
                    return "the rest";
                }));

        work.complete("go");

        var errors = (DeferredErrorsException) catchThrowable(result::join).getCause();
        assertThat(errors.errors()).isEqualTo(List.of(failure));
        assertThat(errors.value()).isEqualTo("the rest");
    }

    @Test
    void successHandlersGetTheElement() {
        backup.complete(" confirmed");

        assertThat(as("deferring", () -> completedFuture("done"))).isCompletedWithValue("done! confirmed");
    }

    @Test
    void theInnerHalfCanUnwindToTheOuterBeforeTheMethodReturns() {
        CompletableFuture<String> result = inHalves("restartable", future -> future, () -> {
            Conditions.warn("smoke");
            return work;
        });

        assertThat(result).isCompletedWithValue("gave up");
    }

    @Test
    void adviceBetweenTheHalvesGetsAThrownErrorAsThrown() {
        assertThat(catchThrowable(() -> innerHalf("deferring", () -> Conditions.stop(failure))))
                .isSameAs(failure);
    }

    @Test
    void onlyTheLastSuccessHandlerMayReturnTheWrapper() {
        class Orders {
            @OnSuccess("confirm")
            @OnSuccess("audit")
            CompletableFuture<String> place() {
                return null;
            }

            CompletableFuture<String> confirm(String order) {
                return null;
            }

            void audit(String order) {}
        }

        assertThat(mistakes(Orders.class)).containsExactly("""
                @OnSuccess("audit") on Orders.place(): it would have to wait for the CompletableFuture<String> of confirm(String).
                Let only the last @OnSuccess handler return CompletableFuture<String>.""");
    }
}
