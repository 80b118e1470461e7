package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Policy;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(classes = BreakerTest.Remote.class)
class BreakerTest {
    @EnableAutoConfiguration
    static class Remote {
        @Restartable
        @CircuitBreaker(name = "remote")
        public void call() {
            Conditions.stop("down");
        }

        @OnError(orElse = "fallback")
        @RetryOnError(delay = "1ms")
        @CircuitBreaker(name = "later")
        public CompletableFuture<String> later(AtomicInteger attempts) {
            return attempts.incrementAndGet() == 1
                    ? CompletableFuture.failedFuture(new IOException())
                    : CompletableFuture.completedFuture("second");
        }
    }

    @Autowired
    Remote remote;

    @Test
    void aSignalledErrorCountsOnce(@Autowired CircuitBreakerRegistry breakers) {
        Policy.define("lenient").when("error", "skip").run(remote::call);

        assertThat(breakers.circuitBreaker("remote").getMetrics().getNumberOfFailedCalls())
                .isOne();
    }

    @Test
    void aLaterAttemptPassesTheBreaker() {
        assertThat(remote.later(new AtomicInteger()).join()).isEqualTo("second");
    }
}
