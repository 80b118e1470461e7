package dev.recourse;

import static dev.recourse.PolicyFixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OnceTest {
    @BeforeEach
    void forget() {
        Once.reset("a");
        Once.reset("b");
    }

    @Test
    void eachIdSignalsOnceUntilItIsReset() {
        Outcome<Void> outcome = Conditions.capture(() -> {
            Once.ever("a").warn("first");
            Once.ever("a").warn("again");
            Once.ever("b").inform("other");
            Once.ever("b").inform("again");
            Once.reset("a");
            Once.ever("a").warn("reset");
        });

        assertThat(outcome.warnings()).containsExactly(Warning.of("first"), Warning.of("reset"));
        assertThat(outcome.messages()).containsExactly(Message.of("other"));
    }

    @Test
    void anIdSignalsAgainOnlyWhenItsPeriodIsOver() {
        Outcome<Void> outcome = Conditions.capture(() -> {
            for (int i = 0; i < 2; i++) {
                Once.per(Duration.ofDays(1), "a").warn("daily");
                Once.per(Duration.ZERO, "b").warn("always");
            }
        });

        assertThat(texts(outcome)).containsExactly("daily", "always", "always");
    }

    @Test
    void manyThreadsSignalOnceBetweenThem() {
        long signalled = IntStream.range(0, 200)
                .parallel()
                .mapToLong(
                        i -> Conditions.capture(() -> Once.ever("a").warn("w")).count(Warning.class))
                .sum();

        assertThat(signalled).isOne();
    }

    @Test
    void aNegativePeriodIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Once.per(Duration.ofSeconds(-1), "a"))
                .withMessage("period must not be negative, but is PT-1S.");
    }
}
