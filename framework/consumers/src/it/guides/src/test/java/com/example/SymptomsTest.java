package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doReturn;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.RecourseAutoConfiguration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mockito.Mockito;
import org.mockito.exceptions.misusing.UnfinishedStubbingException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;
import org.springframework.test.util.AopTestUtils;
import reactor.core.publisher.Mono;

/** Each symptom of the page "When it does nothing", and its remedy. */
@SpringBootTest(classes = {SymptomsTest.Application.class, SymptomsTest.Cells.class, SymptomsTest.Sheet.class})
class SymptomsTest {
    @ImportAutoConfiguration(RecourseAutoConfiguration.class)
    @EnableResilientMethods
    static class Application {}

    static class Cells {
        @OnError(orElse = "0")
        public int orZero(String text) {
            return Integer.parseInt(text);
        }

        public int viaThis(String text) {
            return orZero(text);
        }

        @Restartable
        public Optional<Integer> parse(String text) {
            return Optional.of(Integer.valueOf(text));
        }

        @Restartable
        @Retryable(maxRetries = 2, delay = 0)
        public void fetch(Runnable attempt) {
            attempt.run();
        }

        @RetryOnError
        public Mono<String> later() {
            return Mono.just("real");
        }
    }

    static class Sheet {
        @OnCondition("skip")
        public <T> T skipping(Supplier<T> work) {
            return work.get();
        }

        @OnWarning(value = "stopped", exit = true)
        public String swallowing() {
            try {
                Conditions.warn("odd");
                return "went on";
            } catch (Throwable swallowed) {
                return "swallowed";
            }
        }

        private Resolution skip(RuntimeException error) {
            return Restarts.isAvailable("skip") ? Resolution.skip() : Resolution.decline();
        }

        private String stopped() {
            return "stopped";
        }
    }

    @MockitoSpyBean
    Cells cells;

    @Autowired
    Sheet sheet;

    @Test
    void aCallOnThisOrOnAnObjectThatIsNoBeanIsNotAdvised() {
        assertThat(cells.orZero("x")).isZero();
        assertThatThrownBy(() -> cells.viaThis("x")).isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> new Cells().orZero("x")).isInstanceOf(NumberFormatException.class);
    }

    /** Each of the two cells waits for the other, so one is on the caller's thread and one on the pool's. */
    private List<Boolean> skippedInParallel(Supplier<UnaryOperator<Supplier<Boolean>>> wrapping) {
        Phaser both = new Phaser(2);
        Supplier<Boolean> cell = () -> {
            both.arriveAndAwaitAdvance();
            try {
                return cells.parse("x").isEmpty();
            } catch (NumberFormatException e) {
                return false;
            }
        };
        return sheet.skipping(() -> {
            Supplier<Boolean> task = wrapping.get().apply(cell);
            return List.of(1, 2).parallelStream().map(number -> task.get()).toList();
        });
    }

    @Test
    @Timeout(60)
    void handlersMissThePoolsThreadsUnlessTheWorkIsWrapped() {
        assertThat(skippedInParallel(UnaryOperator::identity)).containsExactlyInAnyOrder(true, false);
        assertThat(skippedInParallel(() -> ConditionContext.capture()::wrapSupplier))
                .containsExactly(true, true);
    }

    @Test
    void theRemedyThatThePageShows() {
        List<String> texts = Collections.nCopies(200, "x");

        List<Integer> numbers = sheet.skipping(() -> {
            // tag::parallel
            ConditionContext context = ConditionContext.capture();
            return texts.parallelStream()
                    .flatMap(text -> context.wrapSupplier(() -> cells.parse(text)).get().stream())
                    .toList();
            // end::parallel
        });

        assertThat(numbers).isEmpty();
    }

    @Test
    void aLazyStreamRunsAfterTheHandlersAreGone() {
        Stream<Optional<Integer>> lazy = sheet.skipping(() -> Stream.of("x").map(cells::parse));

        assertThatThrownBy(lazy::toList).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void catchingThrowableSwallowsAnUnwindingAndThatIsReported() {
        assertThatThrownBy(sheet::swallowing).hasMessageContaining("was swallowed on its way");
    }

    @Test
    void aSpysMonoMethodIsStubbedOnTheTarget() {
        doReturn(Mono.just("stub")).when(cells).later();
        assertThatThrownBy(Mockito::validateMockitoUsage).isInstanceOf(UnfinishedStubbingException.class);

        // tag::spy
        Cells target = AopTestUtils.getUltimateTargetObject(cells);
        doReturn(Mono.just("stub")).when(target).later();
        // end::spy

        assertThat(cells.later().block()).isEqualTo("stub");
    }

    private int attemptsOf(Runnable failure) {
        AtomicInteger attempts = new AtomicInteger();
        return sheet.skipping(() -> {
            cells.fetch(() -> {
                attempts.incrementAndGet();
                failure.run();
            });
            return attempts.get();
        });
    }

    @Test
    void aSignalledErrorIsSkippedBeforeSpringRetriesItAndAThrownOneAfterwards() {
        assertThat(attemptsOf(() -> Conditions.stop("busy"))).isEqualTo(1);
        assertThat(attemptsOf(() -> {
                    throw new IllegalStateException("busy");
                }))
                .isEqualTo(3);
    }
}
