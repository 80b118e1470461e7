package dev.recourse.spring.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.spring.Contexts;
import dev.recourse.spring.internal.transaction.Database;
import dev.recourse.spring.internal.transaction.Database.Rows;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.retry.annotation.Backoff;
import org.springframework.retry.annotation.EnableRetry;
import org.springframework.retry.annotation.Retryable;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

/** Every kind of advice is on, each in its default order. */
class OtherAdviceTest {
    private static final ConfigurableApplicationContext CONTEXT =
            Contexts.start(Everything.class, Database.class, Shop.class);

    private final Shop shop = CONTEXT.getBean(Shop.class);
    private final AtomicInteger calls = new AtomicInteger();

    @Configuration(proxyBeanMethods = false)
    @EnableAsync
    @EnableCaching
    @EnableRetry
    @EnableMethodSecurity(securedEnabled = true)
    static class Everything {
        @Bean
        CacheManager cacheManager() {
            return new ConcurrentMapCacheManager();
        }

        @Bean
        Executor taskExecutor() {
            return new SimpleAsyncTaskExecutor("worker-");
        }

        @Bean
        static MethodValidationPostProcessor validation() {
            return new MethodValidationPostProcessor();
        }
    }

    @Validated
    static class Shop {
        @Autowired
        Rows rows;

        @OnError(orElse = "fallback")
        @Cacheable(cacheNames = "prices", key = "'one'")
        public String cached(AtomicInteger calls) {
            return calls.incrementAndGet() == 1 ? fail() : "call " + calls.get();
        }

        @Async
        @OnError("noteThread")
        public void async(CompletableFuture<String> thread) {
            fail();
        }

        private void noteThread(CompletableFuture<String> thread) {
            thread.complete(Thread.currentThread().getName());
        }

        @OnError(orElse = "fallback")
        @Finally("count")
        @Transactional
        @PreAuthorize("hasRole('CLERK')")
        public String pre(AtomicInteger cleanUps) {
            return fail();
        }

        private void count(AtomicInteger cleanUps) {
            cleanUps.incrementAndGet();
        }

        @OnError(orElse = "fallback")
        @Secured("ROLE_CLERK")
        public String secured() {
            return fail();
        }

        @OnError(orElse = "fallback")
        @PostAuthorize("returnObject == 'open'")
        public String post(String result) {
            return result.isEmpty() ? fail() : result;
        }

        @OnError(on = ConstraintViolationException.class, orElse = "invalid")
        @DeferErrors
        @Transactional
        public String validated(@NotBlank String name) {
            return name;
        }

        @OnError(orElse = "fallback")
        @DeferErrors
        @Transactional
        @Retryable(maxAttempts = 3, backoff = @Backoff(delay = 1))
        public String springRetried(AtomicInteger calls) {
            rows.add("attempt " + calls.incrementAndGet());
            Conditions.defer("down");
            return "done";
        }

        @Restartable(name = "useValue")
        @Retryable(retryFor = Throwable.class, backoff = @Backoff(delay = 1))
        public int springRetriedAndRestartable(AtomicInteger calls) {
            return Conditions.stop("attempt " + calls.incrementAndGet());
        }

        private static String fail() {
            throw new IllegalStateException("down");
        }
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @AfterAll
    static void close() {
        CONTEXT.close();
    }

    @Test
    void aFallbackIsNotCachedButAResultIs() {
        assertThat(List.of(shop.cached(calls), shop.cached(calls), shop.cached(calls)))
                .containsExactly("fallback", "call 2", "call 2");
    }

    @Test
    void asyncHasChangedThreadsBeforeAHandlerRuns() throws Exception {
        CompletableFuture<String> thread = new CompletableFuture<>();

        shop.async(thread);

        assertThat(thread.get(30, TimeUnit.SECONDS)).startsWith("worker-");
    }

    @Test
    void noHandlerOfTheMethodSeesADenial() {
        Users.signIn("ROLE_GUEST");

        assertThatThrownBy(() -> shop.pre(calls)).isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(shop::secured).isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(() -> shop.post("secret")).isInstanceOf(AccessDeniedException.class);
        assertThat(calls).hasValue(0);
    }

    @Test
    void aPermittedCallIsAdvisedAndItsFallbackAuthorized() {
        Users.signIn("ROLE_CLERK");

        assertThat(shop.pre(calls)).isEqualTo("fallback");
        assertThat(shop.secured()).isEqualTo("fallback");
        assertThatThrownBy(() -> shop.post("")).isInstanceOf(AccessDeniedException.class);
        assertThat(calls).hasValue(1);
    }

    @Test
    void springRetryDoesNotTakeARestartForAFailure() {
        Handlers substituting = Handlers.on(Exception.class, e -> Resolution.useValue(7));

        assertThat(substituting.call(() -> shop.springRetriedAndRestartable(calls)))
                .isEqualTo(7);
        assertThat(calls).hasValue(1);
    }

    @Test
    void aViolatedConstraintIsAnErrorOfTheMethod() {
        assertThat(shop.validated(" ")).isEqualTo("invalid");
        assertThat(shop.validated("tea")).isEqualTo("tea");
    }

    @Test
    void springRetryRunsUnderOnErrorWithATransactionForEachAttempt() {
        assertThat(shop.springRetried(calls)).isEqualTo("fallback");
        assertThat(calls).hasValue(3);
        assertThat(CONTEXT.getBean(Rows.class).take()).isEmpty();
    }
}
