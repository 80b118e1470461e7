package dev.recourse.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
    private final Throttle throttle = new Throttle(now::get);

    private boolean admittedAfter(long nanos, Duration period) {
        now.addAndGet(nanos);
        return throttle.admit(period);
    }

    @Test
    void aPeriodStartsAtTheLastTurnAlsoWhenTheClockWraps() {
        assertThat(Stream.of(0, 9, 1, 9, 5).map(nanos -> admittedAfter(nanos, Duration.ofNanos(10))))
                .containsExactly(true, false, true, false, true);
    }

    @Test
    void withoutAPeriodThereIsOneTurn() {
        assertThat(admittedAfter(0, null)).isTrue();
        assertThat(admittedAfter(Long.MAX_VALUE, null)).isFalse();
    }

    @Test
    void aCallerThatIsOvertakenLosesItsTurn() {
        AtomicReference<Throttle> raced = new AtomicReference<>();
        List<Boolean> turns = new ArrayList<>();
        AtomicInteger reads = new AtomicInteger();
        raced.set(new Throttle(() -> {
            if (reads.getAndIncrement() == 0) {
                turns.add(raced.get().admit(null));
            }
            return 0;
        }));

        turns.add(raced.get().admit(null));

        assertThat(turns).containsExactly(true, false);
    }

    @Test
    void pastTheLimitTheLeastRecentlyUsedIdIsForgotten() {
        Throttles throttles = new Throttles();
        List<Throttle> first =
                IntStream.range(0, Throttles.MOST).mapToObj(throttles::of).toList();

        assertThat(throttles.of(0)).isSameAs(first.get(0));
        throttles.of("one more");

        assertThat(throttles.of(0)).isSameAs(first.get(0));
        assertThat(throttles.of(2)).isSameAs(first.get(2));
        assertThat(throttles.of(1)).isNotSameAs(first.get(1));
    }
}
