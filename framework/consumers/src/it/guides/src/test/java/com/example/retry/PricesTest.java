package com.example.retry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.recourse.test.Annotated;
import dev.recourse.test.RecourseExtension;
import dev.recourse.test.TestConditions;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RecourseExtension.class)
class PricesTest {
    private final Prices.Exchange exchange = mock();
    private final Prices prices = Annotated.proxy(new Prices(exchange));

    @Test
    void theSecondAttemptGivesThePrice() throws IOException {
        when(exchange.price("tea")).thenThrow(new IOException("busy")).thenReturn(7);

        assertThat(prices.quote("tea")).isEqualTo(7);
    }

    @Test
    void anOutageBacksOffAndThenWarns(TestConditions conditions) throws IOException {
        conditions.skipRetryWaits();
        conditions.expectWarning("Using the list price of tea: busy");
        when(exchange.price("tea")).thenThrow(new IOException("busy"));

        assertThat(prices.quote("tea")).isEqualTo(10);
        assertThat(conditions.retryWaits()).containsExactly(Duration.ofMillis(100), Duration.ofMillis(200));
    }
}
