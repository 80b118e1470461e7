package dev.recourse.internal.retry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Retry;
import dev.recourse.RetryBudget;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlidingBudgetTest {
    private final AtomicLong nanos = new AtomicLong(-5_000_000_000L);
    private final RetryBudget budget = new SlidingBudget("b", 0.1, 10, Duration.ofSeconds(10), nanos::get);

    /** The attempts for each call, in a minute of about 100 calls a second. */
    private double load(Retry<Object> retry, double failing) {
        SplittableRandom random = new SplittableRandom(15);
        AtomicInteger attempts = new AtomicInteger();
        int calls = 6_000;
        for (int i = 0; i < calls; i++) {
            nanos.addAndGet(random.nextLong(20_000_000));
            Conditions.capture(() -> retry.run(() -> {
                attempts.incrementAndGet();
                if (random.nextDouble() < failing) {
                    throw new IOException("down");
                }
            }));
        }
        return (double) attempts.get() / calls;
    }

    @Test
    void inAFullOutageABudgetOfATenthKeepsThreeAttemptsFromTriplingTheLoad() {
        assertThat(load(Retry.attempts(3), 1)).isEqualTo(3);
        assertThat(load(Retry.attempts(3).budget(budget), 1)).isBetween(1.09, 1.2);
    }

    @Test
    void rareFailuresAreAllRetried() {
        assertThat(load(Retry.attempts(3).budget(budget), 0.02)).isGreaterThan(1.01);
        assertThat(budget.refused()).isZero();
    }

    @Test
    void aQuietServiceHasItsFloorAgainInEachWindow() {
        Runnable failing =
                () -> Conditions.capture(() -> Retry.attempts(99).budget(budget).run(() -> Conditions.stop("down")));

        failing.run();
        failing.run();
        assertThat(List.of(budget.calls(), budget.allowed(), budget.refused())).containsExactly(2L, 10L, 2L);

        nanos.addAndGet(Duration.ofSeconds(10).toNanos());
        assertThat(budget.remaining()).isEqualTo(10);
    }

    @Test
    void threadsCannotOverspendIt() {
        IntStream.range(0, 2_000)
                .parallel()
                .forEach(i -> Conditions.capture(
                        () -> Retry.attempts(3).budget(budget).run(() -> Conditions.stop("down"))));

        assertThat(budget.calls()).isEqualTo(2_000);
        assertThat(budget.allowed()).isBetween(190L, 200L);
    }
}
