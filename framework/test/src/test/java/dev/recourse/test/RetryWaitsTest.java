package dev.recourse.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Retry;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RecourseExtension.class)
class RetryWaitsTest {
    @Test
    void retriesBackOffWithoutSleeping(TestConditions conditions) {
        conditions.skipRetryWaits();
        Retry<Object> retry = Retry.attempts(3).delay(Duration.ofMinutes(1)).multiplier(2);

        assertThatThrownBy(() -> retry.call(() -> Runway.length("n/a"))).isInstanceOf(NumberFormatException.class);

        assertThat(conditions.retryWaits()).containsExactly(Duration.ofMinutes(1), Duration.ofMinutes(2));
    }
}
