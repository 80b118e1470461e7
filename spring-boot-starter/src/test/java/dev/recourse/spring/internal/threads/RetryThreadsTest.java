package dev.recourse.spring.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.springframework.aop.framework.AopContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import reactor.core.publisher.Mono;

class RetryThreadsTest {
    static class Remote {
        @RetryOnError(attempts = 2, delay = "1ms")
        public <T> CompletableFuture<T> secondTime(AtomicInteger attempts, Callable<T> work) throws Exception {
            return attempts.incrementAndGet() == 1
                    ? CompletableFuture.failedFuture(new IOException("first"))
                    : CompletableFuture.completedFuture(work.call());
        }

        @RetryOnError(attempts = 20, delay = "1h")
        public CompletableFuture<String> slowly(AtomicInteger attempts) {
            return CompletableFuture.failedFuture(new IOException("attempt " + attempts.incrementAndGet()));
        }

        @RetryOnError(attempts = 20, delay = "1h")
        public Mono<String> slowMono(AtomicInteger attempts) {
            return Mono.error(new IOException("attempt " + attempts.incrementAndGet()));
        }

        @RetryOnError(attempts = 20)
        public CompletableFuture<String> atOnce(AtomicInteger attempts, CompletableFuture<String> pending) {
            attempts.incrementAndGet();
            return pending;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAspectJAutoProxy(exposeProxy = true)
    static class Exposing {}

    private static String threadOfARetry(ApplicationContext context) throws Exception {
        return context.getBean(Remote.class)
                .secondTime(new AtomicInteger(), () -> Thread.currentThread().getName())
                .join();
    }

    @Test
    void atMost256AttemptsRunAtOnce() {
        Contexts.with(Remote.class).run(context -> {
            CountDownLatch running = new CountDownLatch(256);
            CountDownLatch release = new CountDownLatch(1);
            List<CompletableFuture<Thread>> calls = new ArrayList<>();
            for (int i = 0; i < 1000; i++) {
                calls.add(context.getBean(Remote.class).secondTime(new AtomicInteger(), () -> {
                    running.countDown();
                    release.await();
                    return Thread.currentThread();
                }));
            }
            running.await();
            release.countDown();

            assertThat(calls.stream()
                            .map(CompletableFuture::join)
                            .filter(thread -> thread != Thread.currentThread())
                            .distinct())
                    .hasSize(256);
        });
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void virtualThreadsServeWhereBootHasThemOn() {
        Contexts.with(Remote.class)
                .withPropertyValues("spring.threads.virtual.enabled=true")
                .run(context -> assertThat(threadOfARetry(context)).startsWith("recourse-retry-"));
    }

    @Test
    void theApplicationCanNameItsOwnExecutor() {
        var runner = Contexts.with(Remote.class)
                .withBean("own", Executor.class, () -> task -> new Thread(task, "own").start());

        runner.withPropertyValues("recourse.threads.retry-executor=own")
                .run(context -> assertThat(threadOfARetry(context)).isEqualTo("own"));
        assertThat(Contexts.mistakes(runner.withPropertyValues("recourse.threads.retry-executor=owm")))
                .contains("no Executor bean named owm", "Did you mean own?");
    }

    @Test
    void anExecutorThatRefusesEndsTheAttempts() {
        Contexts.with(Remote.class)
                .withBean("full", Executor.class, () -> task -> {
                    throw new RejectedExecutionException();
                })
                .withPropertyValues("recourse.threads.retry-executor=full")
                .run(context -> assertThatThrownBy(() -> threadOfARetry(context))
                        .cause()
                        .hasMessage("first")
                        .satisfies(last -> assertThat(last.getSuppressed())
                                .hasAtLeastOneElementOfType(RejectedExecutionException.class)));
    }

    @Test
    void closingTheContextEndsRetriesWithTheirLastError() {
        Contexts.with(Remote.class).run(context -> {
            Remote remote = context.getBean(Remote.class);
            AtomicInteger attempts = new AtomicInteger();
            CompletableFuture<String> pending = new CompletableFuture<>();
            var calls = List.of(
                    remote.slowly(attempts), remote.slowMono(attempts).toFuture(), remote.atOnce(attempts, pending));

            context.close();
            pending.completeExceptionally(new IOException("attempt 3"));

            assertThat(calls)
                    .map(call -> catchThrowable(call::join).getCause().getMessage())
                    .containsExactly("attempt 1", "attempt 2", "attempt 3");
            assertThat(attempts).hasValue(3);
        });
    }

    @Test
    void aLaterAttemptHasTheExposedProxy() {
        Contexts.with(Remote.class, Exposing.class).run(context -> {
            Remote remote = context.getBean(Remote.class);

            assertThat(remote.secondTime(new AtomicInteger(), AopContext::currentProxy)
                            .join())
                    .isSameAs(remote);
        });
    }
}
