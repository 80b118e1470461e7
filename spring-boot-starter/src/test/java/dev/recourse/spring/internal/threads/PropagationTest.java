package dev.recourse.spring.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import dev.recourse.annotation.OnWarning;
import dev.recourse.internal.async.ScopeSnapshot;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.slf4j.MDC;
import org.springframework.boot.task.ThreadPoolTaskExecutorCustomizer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.support.ContextPropagatingTaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Hooks;
import reactor.core.publisher.Sinks;

class PropagationTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    static class Feed {
        @OnWarning("hear")
        public Flux<String> read(Flux<String> source, List<String> heard) {
            return source.doOnNext(Conditions::warn);
        }

        Resolution hear(Warning warning, Flux<String> source, List<String> heard) {
            heard.add(warning.message());
            return Resolution.muffle();
        }
    }

    private TaskDecorator noting(String name) {
        return task -> () -> {
            events.add(name);
            task.run();
        };
    }

    private static boolean handlersFollow(Executor executor) {
        return !Conditions.capture(() -> CompletableFuture.runAsync(() -> Conditions.warn("smoke"), executor)
                        .join())
                .warnings()
                .isEmpty();
    }

    private static void fiftyWorkersReportToOneBlock(ApplicationContextRunner runner, String thread) {
        runner.run(context -> {
            Workers workers = context.getBean(Workers.class);

            Outcome<List<String>> outcome = Conditions.capture(() -> Conditions.deferErrors(() -> {
                var started = IntStream.range(0, 50).mapToObj(workers::check).toList();
                return started.stream().map(CompletableFuture::join).toList();
            }));

            var errors = (DeferredErrorsException) outcome.error().orElseThrow();
            assertThat(outcome.warnings()).hasSize(50).doesNotHaveDuplicates();
            assertThat(errors.errors()).hasSize(50);
            assertThat((List<?>) errors.value())
                    .allMatch(name -> name.toString().matches(thread));
        });
    }

    @Test
    void workersWarnAndDeferIntoOneBlockAtOnce() {
        fiftyWorkersReportToOneBlock(Workers.propagating(), "Thread\\[.*task-.*");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void soTheyDoOnVirtualThreads() {
        fiftyWorkersReportToOneBlock(
                Workers.propagating().withPropertyValues("spring.threads.virtual.enabled=true"), "VirtualThread.*");
    }

    @Test
    void withoutThePropertyHandlersStayBehind() {
        Workers.application()
                .run(context -> assertThat(handlersFollow(context.getBean(Executor.class)))
                        .isFalse());
    }

    @Test
    void anAsyncMethodsAdviceRunsAfterTheChangeOfThreadsWithTheCallersLoggingContext() {
        Workers.propagating().run(context -> {
            CompletableFuture<String> result;
            try (var request = MDC.putCloseable("request", "7")) {
                result = context.getBean(Workers.class).guarded(() -> {
                    events.add(Thread.currentThread().getName() + " " + MDC.get("request"));
                    throw new IllegalStateException("broken");
                });
            }

            assertThat(result.join()).isEqualTo("broken in request 7");
            assertThat(events).containsExactly("task-1 7", "recourse-retry 7");
        });
    }

    @Test
    void restartsDoNotFollowAndNothingStaysOnAPooledThread() {
        Workers.propagating()
                .withPropertyValues("spring.task.execution.pool.core-size=1")
                .run(context -> {
                    Workers workers = context.getBean(Workers.class);
                    try (var request = MDC.putCloseable("request", "7")) {
                        assertThat(Restarts.offer("leave", arguments -> List.of("left"))
                                        .call(() ->
                                                workers.run(Restarts::available).join()))
                                .isEmpty();
                    }

                    // The queue is past the decorator.
                    var left = new CompletableFuture<String>();
                    context.getBean(ThreadPoolTaskExecutor.class)
                            .getThreadPoolExecutor()
                            .getQueue()
                            .add(() -> left.complete(ScopeSnapshot.exist() + " " + MDC.get("request")));
                    assertThat(left.join()).isEqualTo("false null");
                });
    }

    @Test
    void theUsersDecoratorIsKeptWhetherItIsABeanOrSetByACustomizer() {
        ApplicationContextRunner runner = Workers.propagating();
        for (ApplicationContextRunner each : List.of(
                runner.withBean(TaskDecorator.class, () -> noting("bean")),
                runner.withBean(
                        ThreadPoolTaskExecutorCustomizer.class,
                        () -> executor -> executor.setTaskDecorator(noting("customizer"))))) {
            each.run(context ->
                    assertThat(handlersFollow(context.getBean(Executor.class))).isTrue());
        }

        assertThat(events).containsExactly("bean", "customizer");
    }

    @Test
    void severalDecoratorsDoWhatThisBootMakesOfThemWithoutTheProperty() {
        for (boolean propagate : new boolean[] {false, true}) {
            Workers.application()
                    .withPropertyValues("recourse.threads.propagate=" + propagate)
                    .withBean("first", TaskDecorator.class, () -> noting("first"))
                    .withBean("second", TaskDecorator.class, () -> noting("second"))
                    .run(context -> assertThat(handlersFollow(context.getBean(Executor.class)))
                            .isEqualTo(propagate));
            events.add("|");
        }

        assertThat(String.join(" ", events)).isIn("| |", "second first | second first |");
    }

    @Test
    void theUsersOwnExecutorBeanIsDecoratedToo() {
        Workers.propagating()
                .withBean(SimpleAsyncTaskExecutor.class, () -> {
                    var executor = new SimpleAsyncTaskExecutor();
                    executor.setTaskDecorator(noting("own"));
                    return executor;
                })
                .run(context -> assertThat(handlersFollow(context.getBean(Executor.class)))
                        .isTrue());

        assertThat(events).containsExactly("own");
    }

    @Test
    void anExecutorThatIsNoBeanNeedsOnlySpringsDecorator() {
        Workers.propagating().run(context -> {
            try (var executor = new SimpleAsyncTaskExecutor()) {
                executor.setTaskDecorator(new ContextPropagatingTaskDecorator());

                assertThat(handlersFollow(executor)).isTrue();
            }
        });
    }

    @Test
    void aTaskThatRunsOnTheCallersThreadGivesItsRestartsBack() {
        Runnable task = SurroundingsAccessor.decorator().decorate(() -> events.addAll(Restarts.available()));

        String result = Restarts.offer("leave", arguments -> "left").call(() -> {
            task.run();
            return Restarts.invoke("leave");
        });

        assertThat(result).isEqualTo("left");
        assertThat(events).isEmpty();
    }

    @Test
    void reactorsAutomaticPropagationReachesTheFirstOperatorOnAHotSource() {
        Hooks.enableAutomaticContextPropagation();
        try {
            Workers.propagating().withBean(Feed.class).run(context -> {
                Sinks.Many<String> sink = Sinks.many().multicast().directBestEffort();
                context.getBean(Feed.class).read(sink.asFlux(), events).subscribe();

                Handlers.on(Warning.class, warning -> Resolution.restart("the emitter's handler"))
                        .run(() -> sink.tryEmitNext("smoke").orThrow());
            });
        } finally {
            Hooks.disableAutomaticContextPropagation();
        }

        assertThat(events).containsExactly("smoke");
        assertThat(ScopeSnapshot.exist()).isFalse();
    }
}
