package dev.recourse.spring.internal.threads;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.slf4j.MDC;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/** A bean whose methods run on Boot's executor. */
public class Workers {
    @EnableAsync
    @Configuration(proxyBeanMethods = false)
    static class Asynchronous {}

    static ApplicationContextRunner application() {
        return Contexts.with(Asynchronous.class, Workers.class)
                .withConfiguration(
                        AutoConfigurations.of(TaskExecutionAutoConfiguration.class, ThreadsAutoConfiguration.class));
    }

    static ApplicationContextRunner propagating() {
        return application()
                .withPropertyValues("spring.config.import=classpath:threads.yml")
                .withInitializer(new ConfigDataApplicationContextInitializer());
    }

    @Async
    public CompletableFuture<String> check(int row) {
        Conditions.warn("odd " + row);
        Conditions.defer("bad " + row);
        return CompletableFuture.completedFuture(Thread.currentThread().toString());
    }

    @Async
    public <T> CompletableFuture<T> run(Supplier<T> task) {
        return CompletableFuture.completedFuture(task.get());
    }

    @Async
    @OnError("fallback")
    @RetryOnError(attempts = 2, delay = "1ms")
    public CompletableFuture<String> guarded(Runnable attempt) {
        attempt.run();
        return CompletableFuture.completedFuture("done");
    }

    String fallback(IllegalStateException e) {
        return e.getMessage() + " in request " + MDC.get("request");
    }
}
