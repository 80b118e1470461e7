package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Attempt;
import dev.recourse.Conditions;
import dev.recourse.Registration;
import dev.recourse.Resolution;
import dev.recourse.Retry;
import dev.recourse.RetryBudget;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.retry.WaitSkipper;
import dev.recourse.reactor.ReactorRetry;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Timeout(30)
class RetryOptionsTest extends Contract {
    private final AtomicInteger calls = new AtomicInteger();
    private final List<Duration> waits = new CopyOnWriteArrayList<>();

    public interface Remote {
        String plain();

        CompletableFuture<String> future();

        Mono<String> mono();
    }

    enum Shape {
        PLAIN,
        FUTURE,
        MONO
    }

    /** Gives what the subclass's annotation makes of one answer, in each shape. */
    abstract class Base {
        abstract String answer(int call);

        String now() {
            return answer(calls.incrementAndGet());
        }

        CompletableFuture<String> later() {
            return CompletableFuture.supplyAsync(this::now);
        }

        Mono<String> lazily() {
            return Mono.fromSupplier(this::now);
        }
    }

    private String call(Shape shape, Remote target) {
        Remote remote = advise(target);
        return BlockRun.within(new WaitSkipper(waits::add), () -> {
            try {
                return switch (shape) {
                    case PLAIN -> remote.plain();
                    case FUTURE -> remote.future().join();
                    case MONO -> remote.mono().block();
                };
            } catch (RuntimeException e) {
                return "failed: " + (e instanceof CompletionException ? e.getCause() : e).getMessage();
            }
        });
    }

    @RetryOnError(
            attempts = 9,
            on = RuntimeException.class,
            when = "isDeadlock",
            delayFrom = "waitFor",
            searchCauses = true,
            delay = "5s")
    class Deadlocking extends Base implements Remote {
        @Override
        public String plain() {
            return now();
        }

        @Override
        public CompletableFuture<String> future() {
            return later();
        }

        @Override
        public Mono<String> mono() {
            return lazily();
        }

        @Override
        String answer(int call) {
            throw new IllegalStateException("no " + call, new SQLException("", call < 3 ? "40001" : "23505", call));
        }

        private boolean isDeadlock(SQLException error) {
            return error.getSQLState().equals("40001");
        }

        private Duration waitFor(SQLException error) {
            return error.getErrorCode() == 1 ? Duration.ofMinutes(1) : null;
        }
    }

    @RetryOnError(attempts = 3, whenResult = "isPending")
    class Polling extends Base implements Remote {
        @Override
        public String plain() {
            return now();
        }

        @Override
        public CompletableFuture<String> future() {
            return later();
        }

        @Override
        public Mono<String> mono() {
            return lazily();
        }

        @Override
        String answer(int call) {
            return "pending " + call;
        }

        private boolean isPending(String state) {
            return state.startsWith("pending");
        }
    }

    @RetryOnError(attempts = 9, delay = "100s", timeout = "290s")
    class Slow extends Base implements Remote {
        @Override
        public String plain() {
            return now();
        }

        @Override
        public CompletableFuture<String> future() {
            return later();
        }

        @Override
        public Mono<String> mono() {
            return lazily();
        }

        @Override
        String answer(int call) {
            throw new IllegalStateException("no " + call);
        }
    }

    @RetryOnError(attempts = 9, budget = "contract")
    class Budgeted extends Base implements Remote {
        @Override
        public String plain() {
            return now();
        }

        @Override
        public CompletableFuture<String> future() {
            return later();
        }

        @Override
        public Mono<String> mono() {
            return lazily();
        }

        @Override
        String answer(int call) {
            throw new IllegalStateException("no " + call);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whenAndDelayFromJudgeTheCause(Shape shape) {
        assertThat(call(shape, new Deadlocking())).isEqualTo("failed: no 3");
        assertThat(waits).containsExactly(Duration.ofMinutes(1), Duration.ofSeconds(5));
    }

    @ParameterizedTest
    @EnumSource
    void pollingEndsWithTheLastResult(Shape shape) {
        assertThat(call(shape, new Polling())).isEqualTo("pending 3");
    }

    @ParameterizedTest
    @EnumSource
    void theTimeoutEndsTheAttempts(Shape shape) {
        assertThat(call(shape, new Slow())).isEqualTo("failed: no 3");
    }

    @Test
    void callsOfEveryShapeShareABudget() {
        try (Registration registration =
                RetryBudget.of("contract", 0, 10, Duration.ofHours(1)).register()) {
            assertThat(Stream.of(Shape.values()).map(shape -> call(shape, new Budgeted())))
                    .containsExactly("failed: no 9", "failed: no 12", "failed: no 13");
        }
    }

    @Test
    void theBodyAndItsHandlersKnowTheAttempt() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @Finally("last")
            @OnError("fallback")
            @RetryOnError(delay = "1ms")
            @OnWarning("hear")
            public String get() {
                Conditions.warn("odd");
                throw new IllegalStateException("no " + calls.incrementAndGet());
            }

            private Resolution hear() {
                Attempt attempt = Attempt.current().orElseThrow();
                events.add(attempt.number() + " after "
                        + attempt.previousError().map(Throwable::getMessage).orElse("nothing"));
                return Resolution.muffle();
            }

            private String fallback() {
                assertThat(Attempt.current().orElseThrow().elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(2));
                return "gave up after " + Attempt.current().orElseThrow().number();
            }

            private void last() {
                events.add("finally " + Attempt.current().orElseThrow().number());
            }
        });

        assertThat(service.get()).isEqualTo("gave up after 3");
        assertThat(events).containsExactly("1 after nothing", "2 after no 1", "3 after no 2", "finally 3");
        assertThat(Attempt.current()).isEmpty();
    }

    @Test
    void theTimeOfTheFirstAttemptCounts() {
        Callable<Duration> service = advise(new Callable<Duration>() {
            @Override
            @RetryOnError
            public Duration call() throws InterruptedException {
                Thread.sleep(5);
                return Attempt.current().orElseThrow().elapsed();
            }
        });

        assertThat(Conditions.capture(service::call).value()).isGreaterThanOrEqualTo(Duration.ofMillis(5));
    }

    @Test
    void theBlockFormRetriesPublishers() {
        Retry<Integer> polling = Retry.attempts(5).whenResult((Integer n) -> n == null);
        Mono<Integer> mono =
                ReactorRetry.mono(polling, () -> calls.incrementAndGet() < 3 ? Mono.empty() : Mono.just(calls.get()));
        Flux<Integer> flux = ReactorRetry.flux(
                Retry.attempts(2), () -> Flux.just(calls.incrementAndGet()).concatWith(Mono.error(failure)));

        assertThat(mono.block()).isEqualTo(3);
        assertThat(flux.onErrorReturn(0).collectList().block()).containsExactly(4, 5, 0);
    }
}
