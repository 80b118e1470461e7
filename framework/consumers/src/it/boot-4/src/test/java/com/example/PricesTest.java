package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.test.RecourseAssertions;
import dev.recourse.test.RecourseExtension;
import dev.recourse.test.TestConditions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
@ExtendWith(RecourseExtension.class)
class PricesTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Autowired
    private Prices prices;

    @Test
    void springsRetriesAreUsedUpBeforeTheFallback() {
        RecourseAssertions.assertThatBlock(() -> prices.quote(this::unavailable))
                .hasValue(42)
                .hasWarning("The price is stale: call 3");
    }

    @Test
    void extensionWorksUnderJUnit6(TestConditions conditions) {
        conditions.expectWarning("The price is stale: call 3");

        assertThat(prices.quote(this::unavailable)).isEqualTo(42);
        assertThat(Test.class.getPackage().getImplementationVersion()).startsWith("6.");
    }

    private int unavailable() {
        throw new IllegalStateException("call " + calls.incrementAndGet());
    }
}
