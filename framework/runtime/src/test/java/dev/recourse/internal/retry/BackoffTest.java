package dev.recourse.internal.retry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackoffTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Test
    void theDelayGrowsUpToTheMaximum() {
        var backoff = new Backoff(9, SECOND, 2, Duration.ofSeconds(5), Duration.ZERO);

        assertThat(IntStream.of(1, 2, 3, 4)
                        .mapToObj(attempt ->
                                Duration.ofNanos(backoff.nanosAfter(attempt)).toSeconds()))
                .containsExactly(1L, 2L, 4L, 5L);
    }

    @Test
    void largeJitterAndOverflowStayBetweenZeroAndTheMaximum() {
        var jittery = new Backoff(9, SECOND, 1, Duration.ofSeconds(2), Duration.ofSeconds(100));
        Duration forEver = Duration.ofSeconds(Long.MAX_VALUE);

        assertThat(IntStream.range(0, 500)
                        .mapToLong(i -> jittery.nanosAfter(1))
                        .boxed()
                        .toList())
                .allMatch(nanos -> nanos >= 0 && nanos <= 2_000_000_000L)
                .contains(0L, 2_000_000_000L);
        assertThat(new Backoff(9999, SECOND, 10, forEver, Duration.ZERO).nanosAfter(9000))
                .isEqualTo(Long.MAX_VALUE);
        assertThat(new Backoff(9999, Duration.ZERO, 10, SECOND, Duration.ZERO).nanosAfter(9000))
                .isZero();
    }
}
