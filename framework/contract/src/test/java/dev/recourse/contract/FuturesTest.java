package dev.recourse.contract;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.springframework.transaction.annotation.Transactional;

class FuturesTest extends Contract {
    private final CompletableFuture<String> work = new CompletableFuture<>();

    class Prices implements Function<String, CompletableFuture<String>> {
        @Override
        // tag::future
        @Finally("release")
        @OnError("lastKnown")
        @RetryOnError(attempts = 3, delay = "10ms")
        public CompletableFuture<String> apply(String item) {
            return askSupplier(item);
        }

        String lastKnown(IOException e, String item) {
            return "last price of " + item;
        }
        // end::future

        CompletableFuture<String> askSupplier(String item) {
            events.add("attempt for " + MDC.get("request"));
            // A dependent stage wraps the failure in a CompletionException.
            return work.isDone() ? work.thenApply(String::trim) : work;
        }

        void release() {
            events.add("release");
        }
    }

    private Function<String, CompletableFuture<String>> prices() {
        return advise(new Prices());
    }

    @Test
    void retryFallbackAndCleanUpActAtCompletionWithTheLoggingContext() {
        CompletableFuture<String> price;
        try (var request = MDC.putCloseable("request", "7")) {
            price = prices().apply("tea");
        }
        assertThat(events).containsExactly("attempt for 7");

        work.completeExceptionally(new IOException("down"));

        assertThat(price.join()).isEqualTo("last price of tea");
        assertThat(events).containsExactly("attempt for 7", "attempt for 7", "attempt for 7", "release");
    }

    @Test
    void cancellingStopsTheWorkWithoutRetryOrFallback() {
        prices().apply("tea").cancel(true);

        assertThat(work).isCancelled();
        assertThat(events).containsExactly("attempt for null", "release");
    }

    @Test
    void aFailingHandlerFailsTheFuture() {
        Supplier<CompletionStage<String>> service = advise(new Supplier<CompletionStage<String>>() {
            @Override
            @OnError("refuse")
            public CompletionStage<String> get() {
                return work;
            }

            private String refuse(IOException e) {
                throw failure;
            }
        });
        var down = new IOException("down");
        CompletableFuture<String> result = service.get().toCompletableFuture();

        work.completeExceptionally(down);

        assertThatThrownBy(result::join).cause().isSameAs(failure);
        assertThat(failure.getSuppressed()).containsExactly(down);
    }

    @Test
    void aMethodThatThrowsBeforeItReturnsFailsItsFuture() {
        Supplier<CompletableFuture<String>> service = advise(new Supplier<CompletableFuture<String>>() {
            @Override
            @RetryOnError(attempts = 2)
            public CompletableFuture<String> get() {
                events.add("attempt");
                throw failure;
            }
        });

        assertThatThrownBy(service.get()::join).cause().isSameAs(failure);
        assertThat(events).hasSize(2);
    }

    @Test
    void tasksDeferIntoTheMethodAfterItHasReturned() {
        Function<List<String>, CompletableFuture<Void>> service =
                advise(new Function<List<String>, CompletableFuture<Void>>() {
                    @Override
                    // tag::tasks
                    @DeferErrors
                    public CompletableFuture<Void> apply(List<String> rows) {
                        ConditionContext context = ConditionContext.capture();
                        return CompletableFuture.allOf(rows.stream()
                                .map(row -> CompletableFuture.runAsync(context.wrap(() -> check(row))))
                                .toArray(CompletableFuture<?>[]::new));
                    }
                    // end::tasks

                    private void check(String row) {
                        Conditions.defer(row + " is " + work.join());
                    }
                });
        CompletableFuture<Void> result = service.apply(List.of("a", "b"));

        work.complete("bad");

        var errors = (DeferredErrorsException)
                result.handle((value, thrown) -> thrown).join();
        assertThat(errors.errors()).extracting(Exception::getMessage).containsExactlyInAnyOrder("a is bad", "b is bad");
    }

    @Test
    @Tag("boot")
    void aFutureThatHasFailedWithACheckedExceptionIsRolledBackBeforeItsFallback() {
        Ledger ledger = new Ledger(Boot.context());
        Supplier<CompletableFuture<String>> service = advise(new Supplier<CompletableFuture<String>>() {
            @Override
            @Transactional
            @OnError(orElse = "fallback")
            public CompletableFuture<String> get() {
                ledger.write("half done");
                return failedFuture(new IOException("down"));
            }
        });

        assertThat(service.get()).isCompletedWithValue("fallback");
        assertThat(ledger.entries()).isEmpty();
    }

    @Test
    @Tag("boot")
    void eachAttemptGoesThroughTheTransactionAndTheInnerHalf() {
        Ledger ledger = new Ledger(Boot.context());
        Callable<CompletableFuture<String>> service = advise(new Callable<CompletableFuture<String>>() {
            @Override
            @Transactional
            @RetryOnError(attempts = 4, delay = "1ms")
            @WithMessage("entered")
            public CompletableFuture<String> call() throws IOException {
                events.add("attempt");
                ledger.write("attempt " + events.size());
                return switch (events.size()) {
                    case 1 -> failedFuture(failure);
                    case 2 -> throw new IOException("thrown");
                    case 3 -> failedFuture(new IOException("returned"));
                    default -> completedFuture("done");
                };
            }
        });

        assertThat(signalledBy(() ->
                        assertThatNoException().isThrownBy(() -> service.call().join())))
                .hasSize(4);
        assertThat(ledger.entries()).containsExactly("attempt 4");
    }
}
