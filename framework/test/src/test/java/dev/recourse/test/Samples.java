package dev.recourse.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.mockito.Mockito.when;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.test.Runway.Surveyed;
import dev.recourse.test.Runway.Unlit;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

/** Tests as a user would write them. Many fail on purpose, so they run only when another test launches them. */
final class Samples {
    static final String LAUNCHED = "recourse.samples";

    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIf("dev.recourse.test.Samples#launched")
    @ExtendWith(RecourseExtension.class)
    @interface Sample {}

    private Samples() {}

    static boolean launched(ExtensionContext context) {
        return context.getConfigurationParameter(LAUNCHED).isPresent();
    }

    @Sample
    static class Warnings {
        @Test
        void unexpected() {
            Conditions.warn("a\nb");
        }

        @Test
        void handled() {
            Conditions.inform("no warning");
            Conditions.capture(() -> Runway.length("900"));
        }

        @Test
        void expected(TestConditions conditions) {
            conditions.expectWarning("w").expectMessage("m").expectMessage(Surveyed.class);
            Conditions.warn("w");
            Conditions.warn("w");
            Conditions.inform(new Surveyed("m"));
        }

        @Test
        void missing(TestConditions conditions) {
            conditions.expectWarning(Unlit.class).expectMessage("m");
            Conditions.warn("m");
        }

        @Test
        void failing(TestConditions conditions) {
            conditions.expectWarning(Unlit.class);
            throw new IllegalStateException("its own failure");
        }

        @Test
        void aborted(TestConditions conditions) {
            conditions.expectWarning(Unlit.class);
            abort("not today");
        }
    }

    @Sample
    static class Places {
        @ParameterizedTest(name = "template")
        @ValueSource(strings = "template")
        void template(String text) {
            Conditions.warn(text);
        }

        @TestFactory
        List<DynamicTest> factory() {
            Conditions.warn("factory");
            return List.of(dynamicTest("dynamic", () -> Conditions.warn("dynamic")));
        }

        @Test
        @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void timed() {
            Conditions.warn("timed");
        }

        @Test
        void worker() {
            CompletableFuture.runAsync(ConditionContext.capture().wrap(() -> Conditions.warn("worker")))
                    .join();
        }
    }

    @Sample
    static class Lifecycle {
        @BeforeEach
        void before(TestConditions conditions) {
            conditions.expectWarning("test");
            Conditions.warn("before");
        }

        @Test
        void test() {
            Conditions.warn("test");
        }

        @AfterEach
        void after() {
            Conditions.warn("after");
        }
    }

    @Sample
    @AllowWarnings(Unlit.class)
    static class Allowed {
        @Test
        @AllowWarnings
        void all() {
            Conditions.warn("other");
        }

        @Nested
        class Inner {
            @Test
            void some() {
                Runway.length("900");
                Conditions.warn("other");
            }
        }
    }

    @Sample
    @ExtendWith(MockitoExtension.class)
    static class Choices {
        @Test
        void mocked(TestConditions conditions, @Mock Supplier<String> source) {
            when(source.get()).thenAnswer(call -> Conditions.recoverable(String.class, new IOException()));

            conditions.choose(Exception.class, Resolution.useValue("first"));
            assertThat(Stream.generate(source).limit(1)).containsExactly("first");
            conditions.choose(IOException.class, Resolution.useValue("second"));
            assertThat(Stream.generate(source).limit(1)).containsExactly("second");
        }

        @Test
        void unused(TestConditions conditions) {
            conditions.choose(IOException.class, Resolution.skip());
        }

        @Test
        void notOnOffer(TestConditions conditions) {
            conditions.choose(NumberFormatException.class, Resolution.skip());
            Runway.length("n/a");
        }
    }

    @Sample
    static class Misplaced {
        Misplaced(TestConditions conditions) {}

        @Test
        void test() {
            throw new AssertionError("The constructor should have been refused.");
        }
    }

    @Sample
    static class Parallel {
        private static final CyclicBarrier BOTH = new CyclicBarrier(2);

        @RepeatedTest(value = 2, name = "{currentRepetition}")
        void test(TestConditions conditions, RepetitionInfo repetition) throws Exception {
            if (repetition.getCurrentRepetition() == 1) {
                conditions.expectWarning("w");
            }
            BOTH.await(60, TimeUnit.SECONDS);
            Conditions.warn("w");
            BOTH.await(60, TimeUnit.SECONDS);
        }
    }
}
