package dev.recourse.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.RetryOnError;
import io.github.resilience4j.retry.RetryConfig;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.retry.annotation.EnableRetry;

/** Runs the same scenarios through the peers' annotations and ours, and holds the defaults that the manual compares. */
class RetryPeersTest {
    interface Service {
        /** Three calls for an IOException, but not a FileNotFoundException. */
        String types(Callable<String> body) throws Exception;

        /** Three calls while the message is "busy". */
        String predicate(Callable<String> body) throws Exception;
    }

    public static class Busy
            implements Predicate<Throwable>, org.springframework.resilience.retry.MethodRetryPredicate {
        @Override
        public boolean test(Throwable error) {
            return "busy".equals(error.getMessage());
        }

        @Override
        public boolean shouldRetry(Method method, Throwable error) {
            return test(error);
        }
    }

    static class Ours implements Service {

        @Override
        @RetryOnError(on = IOException.class, except = FileNotFoundException.class)
        public String types(Callable<String> body) throws Exception {
            return body.call();
        }

        @Override
        @RetryOnError(when = "isBusy")
        public String predicate(Callable<String> body) throws Exception {
            return body.call();
        }

        boolean isBusy(Exception error) {
            return new Busy().test(error);
        }
    }

    static class SpringRetry implements Service {

        @Override
        @org.springframework.retry.annotation.Retryable(
                retryFor = IOException.class,
                noRetryFor = FileNotFoundException.class,
                backoff = @org.springframework.retry.annotation.Backoff(1))
        public String types(Callable<String> body) throws Exception {
            return body.call();
        }

        @Override
        @org.springframework.retry.annotation.Retryable(
                exceptionExpression = "message == 'busy'",
                backoff = @org.springframework.retry.annotation.Backoff(1))
        public String predicate(Callable<String> body) throws Exception {
            return body.call();
        }
    }

    static class Spring7 implements Service {

        @Override
        @org.springframework.resilience.annotation.Retryable(
                includes = IOException.class,
                excludes = FileNotFoundException.class,
                maxRetries = 2,
                delay = 0)
        public String types(Callable<String> body) throws Exception {
            return body.call();
        }

        @Override
        @org.springframework.resilience.annotation.Retryable(predicate = Busy.class, maxRetries = 2, delay = 0)
        public String predicate(Callable<String> body) throws Exception {
            return body.call();
        }
    }

    static class Resilience4j implements Service {

        @Override
        @io.github.resilience4j.retry.annotation.Retry(name = "types")
        public String types(Callable<String> body) throws Exception {
            return body.call();
        }

        @Override
        @io.github.resilience4j.retry.annotation.Retry(name = "predicate")
        public String predicate(Callable<String> body) throws Exception {
            return body.call();
        }
    }

    @EnableRetry
    @EnableResilientMethods
    @EnableAutoConfiguration(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
    static class Application {}

    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start() {
        String instances = "resilience4j.retry.instances.";
        context = new SpringApplicationBuilder(
                        Application.class, Ours.class, SpringRetry.class, Spring7.class, Resilience4j.class)
                .properties(
                        instances + "types.retry-exceptions=java.io.IOException",
                        instances + "types.ignore-exceptions=java.io.FileNotFoundException",
                        instances + "types.wait-duration=1ms",
                        instances + "predicate.retry-exception-predicate=" + Busy.class.getName(),
                        instances + "predicate.wait-duration=1ms")
                .run();
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    interface Form {
        String call(Service service, Callable<String> body) throws Exception;
    }

    /** The number of calls and the outcome, for a body that throws these errors in turn and then succeeds. */
    private static String run(Class<? extends Service> side, Form form, Exception... errors) {
        AtomicInteger calls = new AtomicInteger();
        String outcome;
        try {
            outcome = form.call(context.getBean(side), () -> {
                if (calls.incrementAndGet() <= errors.length) {
                    throw errors[calls.get() - 1];
                }
                return "ok";
            });
        } catch (Exception e) {
            outcome = e.getMessage();
        }
        return calls + " " + outcome;
    }

    @ParameterizedTest
    @ValueSource(classes = {Ours.class, SpringRetry.class, Spring7.class, Resilience4j.class})
    void theSameCallsGiveTheSameResults(Class<? extends Service> side) {
        assertThat(run(side, Service::types)).isEqualTo("1 ok");
        assertThat(run(side, Service::types, new IOException("a"), new IOException("b")))
                .isEqualTo("3 ok");
        assertThat(run(side, Service::types, new IOException("a"), new IOException("b"), new IOException("c")))
                .isEqualTo("3 c");
        assertThat(run(side, Service::types, new IOException("a"), new FileNotFoundException("gone")))
                .isEqualTo("2 gone");
        assertThat(run(side, Service::types, new IllegalStateException("other")))
                .isEqualTo("1 other");
        assertThat(run(side, Service::predicate, new IOException("busy"))).isEqualTo("2 ok");
        assertThat(run(side, Service::predicate, new IOException("busy"), new IOException("no")))
                .isEqualTo("2 no");
    }

    @Test
    void onlySpringsTwoMatchCauses() {
        assertThat(Stream.of(Ours.class, SpringRetry.class, Spring7.class, Resilience4j.class)
                        .map(side ->
                                run(side, Service::types, new IllegalStateException("wrapped", new IOException()))))
                .containsExactly("1 wrapped", "2 ok", "2 ok", "1 wrapped");
    }

    @Test
    void theDefaultsAreThoseThatTheManualGives() throws Exception {
        Class<?> spring7 = org.springframework.resilience.annotation.Retryable.class;
        assertThat(spring7.getMethod("maxRetries").getDefaultValue()).isEqualTo(3L);
        assertThat(spring7.getMethod("delay").getDefaultValue()).isEqualTo(1000L);
        assertThat(org.springframework.retry.annotation.Retryable.class
                        .getMethod("maxAttempts")
                        .getDefaultValue())
                .isEqualTo(3);
        assertThat(org.springframework.retry.annotation.Backoff.class
                        .getMethod("value")
                        .getDefaultValue())
                .isEqualTo(1000L);
        assertThat(RetryConfig.ofDefaults().getMaxAttempts()).isEqualTo(3);
        assertThat(RetryConfig.DEFAULT_WAIT_DURATION).isEqualTo(500);
    }

    @Test
    void pollingGivesWhatResilience4jGives() {
        for (int ready : List.of(2, 5)) {
            AtomicInteger theirs = new AtomicInteger();
            AtomicInteger ours = new AtomicInteger();
            RetryConfig config = RetryConfig.<Integer>custom()
                    .waitDuration(Duration.ZERO)
                    .retryOnResult(n -> n < ready)
                    .build();

            assertThat(dev.recourse.Retry.attempts(3)
                            .whenResult((Integer n) -> n < ready)
                            .call(ours::incrementAndGet))
                    .isEqualTo(io.github.resilience4j.retry.Retry.of("poll", config)
                            .executeSupplier(theirs::incrementAndGet))
                    .isEqualTo(Math.min(ready, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                org.springframework.retry.annotation.Retryable.class,
                org.springframework.retry.annotation.Backoff.class,
                org.springframework.resilience.annotation.Retryable.class,
                io.github.resilience4j.retry.annotation.Retry.class,
                io.github.resilience4j.common.retry.configuration.CommonRetryConfigurationProperties.InstanceProperties
                        .class
            })
    void theManualNamesEveryAttribute(Class<?> type) throws IOException {
        Stream<String> names = type.isAnnotation()
                ? Stream.of(type.getDeclaredMethods()).map(Method::getName)
                : Stream.of(type.getDeclaredFields()).map(Field::getName);

        assertThat(Files.readString(Path.of("../../docs/from-resilience4j.md")))
                .contains(names.map(name -> "`" + name + "`").toList());
    }
}
