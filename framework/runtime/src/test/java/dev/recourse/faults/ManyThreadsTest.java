package dev.recourse.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionContext;
import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.internal.engine.ScopeStack;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class ManyThreadsTest {
    private static final int ROWS = 20;

    @Test
    void noConditionIsLostOrCrossesToAnotherRequestOnPlatformThreads() throws Exception {
        serve(2000, Executors.newFixedThreadPool(64), Executors.newFixedThreadPool(64));
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "virtual threads need Java 21")
    void noConditionIsLostOrCrossesToAnotherRequestOnVirtualThreads() throws Exception {
        var virtual = Executors.class.getMethod("newVirtualThreadPerTaskExecutor");
        serve(10_000, (ExecutorService) virtual.invoke(null), (ExecutorService) virtual.invoke(null));
    }

    @Test
    void sixtyFourWorkersDeferAndWarnIntoOneBlockAtOnce() {
        ExecutorService workers = Executors.newFixedThreadPool(64);
        try {
            check("one", 64, 150, request("one", 64, 150, workers));
        } finally {
            workers.shutdownNow();
        }
    }

    private static void serve(int count, ExecutorService requests, ExecutorService workers) throws Exception {
        var start = new CountDownLatch(1);
        try {
            List<Future<Object>> answers = IntStream.range(0, count)
                    .mapToObj(i -> requests.submit(() -> {
                        start.await();
                        check("request " + i, 2, ROWS / 2, request("request " + i, 2, ROWS / 2, workers));
                        return (Object) ScopeStack.top();
                    }))
                    .toList();
            start.countDown();
            for (Future<Object> answer : answers) {
                assertThat(answer.get()).isNull();
            }
        } finally {
            requests.shutdownNow();
            workers.shutdownNow();
        }
    }

    private static Outcome<Void> request(String id, int tasks, int rows, ExecutorService workers) {
        var error = new ConditionException(id);
        Runnable task = () -> {
            for (int row = 0; row < rows; row++) {
                Conditions.warn(Conditions.recoverable(String.class, new Unnamed()));
                Conditions.defer(error);
            }
        };
        return Conditions.capture(() ->
                Conditions.deferErrors(() -> Handlers.on(Unnamed.class, e -> Resolution.useValue(id))
                        .run(() -> {
                            Runnable wrapped = ConditionContext.capture().wrap(task);
                            CompletableFuture.allOf(IntStream.range(0, tasks)
                                            .mapToObj(i -> CompletableFuture.runAsync(wrapped, workers))
                                            .toArray(CompletableFuture<?>[]::new))
                                    .join();
                        })));
    }

    private static void check(String id, int tasks, int rows, Outcome<Void> outcome) {
        assertThat(outcome.warnings()).isEqualTo(Collections.nCopies(tasks * rows, Warning.of(id)));
        assertThat(((DeferredErrorsException) outcome.error().orElseThrow()).errors())
                .hasSize(tasks * rows)
                .allMatch(error -> error.getMessage().equals(id));
    }

    private static final class Unnamed extends ConditionException {
        Unnamed() {
            super("unnamed", null, false);
        }
    }
}
