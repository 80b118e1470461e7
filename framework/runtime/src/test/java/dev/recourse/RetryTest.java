package dev.recourse;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.retry.WaitSkipper;
import dev.recourse.spi.ConditionEvent;
import dev.recourse.spi.ConditionListener;
import dev.recourse.spi.RetryEvent;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RetryTest {
    private final List<Duration> waits = new ArrayList<>();
    private final AtomicInteger calls = new AtomicInteger();

    private Throwable failureOf(Retry<Object> retry, IntFunction<Exception> error) {
        return catchThrowable(() -> BlockRun.within(
                new WaitSkipper(waits::add),
                () -> retry.call(() -> {
                    throw error.apply(calls.incrementAndGet());
                })));
    }

    @Test
    void theManualsExample() throws IOException {
        Block<String, IOException> fetch =
                () -> calls.incrementAndGet() < 3 ? Conditions.stop(new IOException()) : "quote";
        // tag::block
        Retry<Object> retry = Retry.attempts(4).delay(Duration.ofMillis(1)).on(IOException.class);
        String quote = retry.call(fetch);
        // end::block
        assertThat(quote).isEqualTo("quote");
    }

    @Test
    void whenDecidesAndItsTypeNarrowsOn() {
        Retry<Object> retry = Retry.attempts(5)
                .on(Exception.class)
                .when(SQLException.class, error -> error.getSQLState().equals("40001"));

        Throwable last = failureOf(retry, n -> new SQLException("no " + n, n < 3 ? "40001" : "23505"));

        assertThat(last).hasMessage("no 3");
        assertThat(last.getSuppressed()).hasSize(2);
        assertThat(failureOf(retry, n -> new IOException()).getSuppressed()).isEmpty();
    }

    @Test
    void causesAreSearchedOnlyOnRequest() {
        Retry<Object> retry = Retry.attempts(3).when(IOException.class, error -> true);
        IntFunction<Exception> wrapped = n -> new IllegalStateException(new IOException());

        assertThat(failureOf(retry, wrapped).getSuppressed()).isEmpty();
        assertThat(failureOf(retry.searchCauses(), wrapped).getSuppressed()).hasSize(2);
    }

    @Test
    void aPredicateThatThrowsCarriesEveryError() {
        Retry<Object> retry = Retry.attempts(5).when(IOException.class, error -> {
            if (calls.get() == 2) {
                throw new IllegalStateException("predicate");
            }
            return true;
        });

        Throwable last = failureOf(retry, n -> new IOException("no " + n));

        assertThat(last).hasMessage("predicate");
        assertThat(last.getSuppressed()).extracting(Throwable::getMessage).containsExactlyInAnyOrder("no 1", "no 2");
    }

    @Test
    void aResultPredicateThatSignalsIsNotRetriedAndCarriesTheEarlierErrors() {
        Retry<String> retry = Retry.attempts(5).whenResult((String result) -> Conditions.<Boolean>stop("predicate"));

        Throwable last = catchThrowable(
                () -> retry.call(() -> calls.incrementAndGet() == 1 ? Conditions.stop("first") : "value"));

        assertThat(last).hasMessage("predicate");
        assertThat(last.getSuppressed()).extracting(Throwable::getMessage).containsExactly("first");
        assertThat(calls).hasValue(2);
    }

    @Test
    void anInterruptEndsPollingWithTheLastResult() {
        Thread.currentThread().interrupt();
        int result = Retry.attempts(5)
                .delay(ofSeconds(60))
                .whenResult((Integer n) -> true)
                .call(calls::incrementAndGet);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result).isEqualTo(1);
    }

    @Test
    void delayFromIsBoundedAndNullMeansTheBackoff() {
        List<Duration> given = Arrays.asList(ofMillis(7), null, ofSeconds(-1), ofSeconds(Long.MAX_VALUE));

        failureOf(
                Retry.attempts(5)
                        .delay(ofMillis(10))
                        .multiplier(2)
                        .maxDelay(ofSeconds(1))
                        .delayFrom(IOException.class, error -> given.get(calls.get() - 1)),
                n -> new IOException());

        assertThat(waits).containsExactly(ofMillis(7), ofMillis(20), Duration.ZERO, ofSeconds(1));
    }

    @Test
    void aWaitThatWouldPassTheTimeoutIsNotBegun() {
        Throwable last = failureOf(
                Retry.attempts(9).delay(ofSeconds(100)).timeout(ofSeconds(290)), n -> new IOException("no " + n));

        assertThat(last).hasMessage("no 3");
        assertThat(waits).hasSize(2);
    }

    @Test
    void anErrorThatIsNotRetriedCanStillBeResumedByACaller() {
        Retry<Object> retry = Retry.attempts(3).budget(RetryBudget.of("empty", 0, 0, ofSeconds(10)));

        String result = Handlers.on(Exception.class, error -> Resolution.useValue("resumed"))
                .call(() -> retry.call(() -> Conditions.recoverable(String.class, new IllegalStateException())));

        assertThat(result).isEqualTo("resumed");
    }

    @Test
    void anErrorThatAPlainCatchTakesSpendsNoBudget() {
        RetryBudget budget = RetryBudget.of("one", 0, 1, Duration.ofHours(1));

        Retry.attempts(3)
                .budget(budget)
                .run(() -> assertThatThrownBy(() -> Conditions.stop("caught")).hasMessage("caught"));

        assertThat(budget.remaining()).isEqualTo(1);
    }

    @Test
    void listenersHearEachRetryWithItsAttemptAndDelay() {
        List<String> heard = new ArrayList<>();
        ConditionListener listener = new ConditionListener() {
            @Override
            public void onCondition(ConditionEvent event) {}

            @Override
            public void onRetry(RetryEvent event) {
                heard.add(event.attempt() + " " + event.delay().toMillis() + " "
                        + event.error().orElseThrow().getMessage());
            }
        };

        try (Registration registration = listener.install()) {
            failureOf(Retry.attempts(3).delay(ofMillis(10)).multiplier(3), n -> new IOException("no " + n));
        }

        assertThat(heard).containsExactly("1 10 no 1", "2 30 no 2");
    }

    @Test
    void aFutureIsPolledAndRetried() {
        CompletableFuture<Integer> result = Retry.attempts(9)
                .delay(ofMillis(1))
                .whenResult((Integer n) -> n < 4)
                .callAsync(() -> calls.incrementAndGet() == 2
                        ? CompletableFuture.failedFuture(new IOException())
                        : CompletableFuture.completedFuture(
                                Attempt.current().orElseThrow().number()));

        assertThat(result.join()).isEqualTo(4);
        assertThat(Attempt.current()).isEmpty();
    }

    @Test
    void misuseIsNamed() {
        assertThatThrownBy(() -> Retry.attempts(0)).hasMessage("attempts must be at least 1, but is 0.");
        assertThatThrownBy(() -> Retry.attempts(2).delay(ofMillis(-1)))
                .hasMessageStartingWith("delay must not be negative");
        assertThatThrownBy(() -> Retry.attempts(2).whenResult(result -> true).run(() -> {}))
                .hasMessageStartingWith("whenResult needs a result");
        try (Registration registration =
                RetryBudget.of("prices", 0.1, 1, ofSeconds(1)).register()) {
            assertThat(RetryBudget.named("prices").remaining()).isEqualTo(1);
            assertThatThrownBy(() -> RetryBudget.named("price")).hasMessageContaining("Did you mean prices?");
        }
    }
}
