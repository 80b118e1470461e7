package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.micrometer.context.ContextRegistry;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A later attempt or handler belongs to its caller, on whichever thread it runs. */
@Tag("boot")
class LaterWorkTest extends Contract {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    private final CompletableFuture<String> shared = new CompletableFuture<>();

    @BeforeAll
    static void register() {
        ContextRegistry.getInstance().registerThreadLocalAccessor("tenant", TENANT);
    }

    private static <T> T as(String user, Supplier<T> request) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken(user, "", "ROLE_" + user));
        MDC.put("request", user);
        TENANT.set(user);
        try {
            T result = request.get();
            assertThat(who()).isEqualTo(user + " " + user + " " + user);
            return result;
        } finally {
            SecurityContextHolder.clearContext();
            MDC.clear();
            TENANT.remove();
        }
    }

    private static String who() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return (user == null ? null : user.getName()) + " " + MDC.get("request") + " " + TENANT.get();
    }

    private Supplier<CompletableFuture<String>> retrying(Supplier<String> secondAttempt) {
        AtomicInteger attempts = new AtomicInteger();
        return advise(new Supplier<CompletableFuture<String>>() {
            @Override
            @RetryOnError(attempts = 2)
            public CompletableFuture<String> get() {
                return attempts.incrementAndGet() == 1
                        ? shared
                        : CompletableFuture.completedFuture(secondAttempt.get());
            }
        });
    }

    @Test
    void aRetryDoesNotPassAsTheUserWhoFailsItsFuture() {
        Supplier<String> adminOnly = advise(new Supplier<String>() {
            @Override
            @PreAuthorize("hasRole('admin')")
            public String get() {
                return "secret";
            }
        });
        CompletableFuture<String> result = as("guest", retrying(adminOnly));

        as("admin", () -> shared.completeExceptionally(failure));

        assertThatThrownBy(result::join).hasCauseInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aCallerWithoutAUserStaysWithoutOne() {
        CompletableFuture<String> result = retrying(LaterWorkTest::who).get();

        as("admin", () -> shared.completeExceptionally(failure));

        assertThat(result.join()).isEqualTo("null null null");
    }

    @Test
    void attemptsAfterADelayAndHandlersHaveTheCaller() {
        Supplier<CompletableFuture<String>> service = advise(new Supplier<CompletableFuture<String>>() {
            @Override
            @OnError("fallback")
            @RetryOnError(attempts = 2, delay = "1ms")
            public CompletableFuture<String> get() {
                events.add(who());
                return shared;
            }

            String fallback() {
                return who();
            }
        });
        CompletableFuture<String> result = as("guest", service);

        as("admin", () -> shared.completeExceptionally(failure));

        assertThat(result.join()).isEqualTo("guest guest guest");
        assertThat(events).containsExactly("guest guest guest", "guest guest guest");
    }

    @Test
    void soHasAMonoThatIsSubscribedToElsewhere() {
        Supplier<Mono<String>> service = advise(new Supplier<Mono<String>>() {
            @Override
            @RetryOnError(attempts = 2, delay = "1ms")
            public Mono<String> get() {
                events.add(who());
                return events.size() == 1 ? Mono.error(failure) : Mono.fromSupplier(LaterWorkTest::who);
            }
        });

        assertThat(as("guest", service).subscribeOn(Schedulers.boundedElastic()).block())
                .isEqualTo("guest guest guest");
        assertThat(events).containsExactly("guest guest guest", "guest guest guest");
    }

    @Test
    void soHaveARetryAndAFallbackThatFollowAtOnceOnTheSubscribersThread() {
        Supplier<Mono<String>> service = advise(new Supplier<Mono<String>>() {
            @Override
            @OnError("fallback")
            @RetryOnError(attempts = 2, delay = "0ms")
            public Mono<String> get() {
                return Mono.defer(() -> {
                    events.add(who());
                    return Mono.error(failure);
                });
            }

            Mono<String> fallback() {
                return Mono.fromSupplier(LaterWorkTest::who);
            }
        });
        Mono<String> guests = as("guest", service);

        String result = as("admin", guests::block);

        // The subscriber's own logging entries win, but not its user or tenant.
        assertThat(result).isEqualTo("guest admin guest");
        assertThat(events).hasSize(2).last().isEqualTo("guest admin guest");
    }

    @Test
    void aRetryDoesNotJoinTheTransactionThatFailsItsFuture() {
        CompletableFuture<Boolean> result = retrying(
                        () -> String.valueOf(TransactionSynchronizationManager.isActualTransactionActive()))
                .get()
                .thenApply(Boolean::valueOf);

        Boot.context().getBean(TransactionTemplate.class).execute(status -> shared.completeExceptionally(failure));

        assertThat(result.join()).isFalse();
    }

    @Test
    void aRetryNeverRunsOnTheTimerThread() {
        CompletableFuture<String> result =
                retrying(() -> Thread.currentThread().getName()).get();

        shared.orTimeout(1, TimeUnit.MILLISECONDS);

        assertThat(result.join()).isEqualTo("recourse-retry");
    }

    @Test
    void anAspectInsideOursFindsItsCallLater() {
        Supplier<Mono<String>> mono = advise(new Supplier<Mono<String>>() {
            @Override
            @OnError(orElse = "fallback")
            @Boot.Audited
            public Mono<String> get() {
                return Mono.just("mono");
            }
        });
        Function<String, CompletableFuture<String>> future = advise(new Function<String, CompletableFuture<String>>() {
            @Override
            @RetryOnError(delay = "1ms")
            @CircuitBreaker(name = "later")
            @Boot.Audited
            public CompletableFuture<String> apply(String item) {
                events.add(item);
                return events.size() == 1
                        ? CompletableFuture.failedFuture(failure)
                        : CompletableFuture.completedFuture(item);
            }
        });
        Boot.Auditor.SEEN.clear();

        assertThat(mono.get().block()).isEqualTo("mono");
        assertThat(future.apply("tea").join()).isEqualTo("tea");
        assertThat(Boot.Auditor.SEEN).containsExactly("get[]", "apply[tea]", "apply[tea]");
    }

    @Test
    void anAspectInsideASplitSeesEachPart() {
        Consumer<List<String>> writer = advise(new Consumer<List<String>>() {
            @Override
            @SplitOnError(chunkSize = 1)
            @Boot.Audited
            public void accept(List<String> items) {}
        });
        Boot.Auditor.SEEN.clear();

        writer.accept(List.of("a", "b"));

        assertThat(Boot.Auditor.SEEN).containsExactly("accept[[a]]", "accept[[b]]");
    }
}
