package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.annotation.Restartable;
import io.github.resilience4j.bulkhead.BulkheadRegistry;
import io.github.resilience4j.bulkhead.annotation.Bulkhead;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreaker.State;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.ratelimiter.annotation.RateLimiter;
import io.github.resilience4j.retry.annotation.Retry;
import io.micrometer.core.annotation.Counted;
import io.micrometer.core.annotation.Timed;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.annotation.Observed;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The aspects of Resilience4j and Micrometer, between a signal and its restart. */
@Tag("boot")
class NeighbourAspectsTest extends Contract {
    private void stop() {
        events.add("call");
        Conditions.stop(failure);
    }

    private void warn() {
        events.add("call");
        Conditions.warn("odd");
    }

    private static io.github.resilience4j.circuitbreaker.CircuitBreaker breaker(String name) {
        return Boot.context()
                .getBean(CircuitBreakerRegistry.class)
                .circuitBreaker(
                        name,
                        CircuitBreakerConfig.custom()
                                .slidingWindowSize(4)
                                .minimumNumberOfCalls(4)
                                .permittedNumberOfCallsInHalfOpenState(2)
                                .build());
    }

    private static String skipping(Runnable call) {
        return choosing(
                Resolution.skip(),
                () -> Restarts.offer("skip", arguments -> "skipped").call(() -> {
                    call.run();
                    return "returned";
                }));
    }

    private static String exiting(Runnable call) {
        return TryCatch.of(() -> {
                    call.run();
                    return "returned";
                })
                .on(Warning.class, heard -> "exited")
                .call();
    }

    @Test
    void aSignalledErrorOpensABreakerAsAThrownOneDoes() {
        var breaker = breaker("opens");
        Consumer<Runnable> service = advise(new Consumer<Runnable>() {
            @Override
            @Restartable
            @CircuitBreaker(name = "opens")
            public void accept(Runnable work) {
                work.run();
            }
        });

        IntStream.range(0, 20).forEach(call -> skipping(() -> service.accept(this::stop)));

        assertThat(events).hasSize(4);
        assertThatThrownBy(() -> service.accept(this::stop)).isInstanceOf(CallNotPermittedException.class);
        breaker.transitionToHalfOpenState();
        IntStream.range(0, 2).forEach(call -> skipping(() -> service.accept(this::stop)));
        assertThat(breaker.getState()).isEqualTo(State.OPEN);
    }

    @Test
    void anyOtherUnwindingGivesThePermitBack() {
        var breaker = breaker("permits");
        Consumer<Runnable> service = advise(new Consumer<Runnable>() {
            @Override
            @CircuitBreaker(name = "permits")
            public void accept(Runnable work) {
                work.run();
            }
        });
        breaker.transitionToOpenState();
        breaker.transitionToHalfOpenState();

        IntStream.range(0, 5)
                .forEach(call ->
                        assertThat(exiting(() -> service.accept(this::warn))).isEqualTo("exited"));

        assertThat(breaker.getMetrics().getNumberOfBufferedCalls()).isZero();
        IntStream.range(0, 2).forEach(call -> service.accept(() -> {}));
        assertThat(breaker.getState()).isEqualTo(State.CLOSED);
    }

    static class Guarded implements Consumer<Runnable>, Function<Runnable, CompletableFuture<String>> {
        @Override
        @Retry(name = "guarded")
        @CircuitBreaker(name = "guarded", fallbackMethod = "swallow")
        @RateLimiter(name = "guarded", fallbackMethod = "swallow")
        @Bulkhead(name = "guarded")
        public void accept(Runnable work) {
            work.run();
        }

        @Override
        @Bulkhead(name = "guarded")
        public CompletableFuture<String> apply(Runnable work) {
            work.run();
            return CompletableFuture.completedFuture("");
        }

        void swallow(Throwable anything) {}
    }

    @Test
    void noFallbackOrBulkheadSwallowsAnUnwinding() {
        Consumer<Runnable> service = advise(new Guarded());
        Function<Runnable, CompletableFuture<String>> later = advise(new Guarded());

        assertThat(skipping(() -> service.accept(this::stop))).isEqualTo("skipped");
        assertThat(exiting(() -> later.apply(this::warn).join())).isEqualTo("exited");

        assertThat(events).hasSize(2);
        assertThat(breaker("guarded").getMetrics().getNumberOfFailedCalls()).isEqualTo(1);
        var bulkhead = Boot.context()
                .getBean(BulkheadRegistry.class)
                .bulkhead("guarded")
                .getMetrics();
        assertThat(bulkhead.getAvailableConcurrentCalls()).isEqualTo(bulkhead.getMaxAllowedConcurrentCalls());
    }

    @Test
    void metersNameTheErrorAndNotTheUnwinding() {
        Consumer<Runnable> service = advise(new Consumer<Runnable>() {
            @Override
            @Timed("timed")
            @Counted("counted")
            @Observed(name = "observed")
            public void accept(Runnable work) {
                work.run();
            }
        });

        assertThat(skipping(() -> service.accept(this::stop))).isEqualTo("skipped");
        assertThat(exiting(() -> service.accept(this::warn))).isEqualTo("exited");

        for (String name : List.of("timed", "counted", "observed")) {
            assertThat(Boot.context().getBean(MeterRegistry.class).get(name).meters())
                    .map(meter -> meter.getId().getTag(name.equals("observed") ? "error" : "exception"))
                    .containsExactlyInAnyOrder("IllegalStateException", "none");
        }
    }
}
