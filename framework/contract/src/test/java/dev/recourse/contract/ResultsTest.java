package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Literal and empty results. */
class ResultsTest extends Contract {
    interface Literals {
        int number();

        boolean flag();

        String text();

        TimeUnit constant();

        Duration duration();

        Optional<Double> optional();

        @Nullable
        String nothing();
    }

    interface Empties {
        void none();

        Optional<String> optional();

        List<String> list();

        Map<String, String> map();

        int[] array();

        Stream<String> stream();

        @Nullable
        String nullable();
    }

    @Test
    void orElseIsConvertedToTheReturnType() {
        Literals literals = advise(new Literals() {
            @Override
            @OnError(orElse = "-1")
            public int number() {
                throw failure;
            }

            @Override
            @OnError(orElse = "true")
            public boolean flag() {
                throw failure;
            }

            @Override
            @OnError(orElse = "")
            public String text() {
                throw failure;
            }

            @Override
            @OnError(orElse = "DAYS")
            public TimeUnit constant() {
                throw failure;
            }

            @Override
            @OnError(orElse = "2s")
            public Duration duration() {
                throw failure;
            }

            @Override
            @OnError(orElse = "0.5")
            public Optional<Double> optional() {
                throw failure;
            }

            @Override
            @OnError(orElse = "null")
            public String nothing() {
                throw failure;
            }
        });

        assertThat(literals.number()).isEqualTo(-1);
        assertThat(literals.flag()).isTrue();
        assertThat(literals.text()).isEmpty();
        assertThat(literals.constant()).isEqualTo(TimeUnit.DAYS);
        assertThat(literals.duration()).hasSeconds(2);
        assertThat(literals.optional()).contains(0.5);
        assertThat(literals.nothing()).isNull();
    }

    @Test
    void bareAnnotationGivesTheEmptyValueOfEachType() {
        @OnError
        class Failing implements Empties {
            @Override
            public void none() {
                throw failure;
            }

            @Override
            public Optional<String> optional() {
                throw failure;
            }

            @Override
            public List<String> list() {
                throw failure;
            }

            @Override
            public Map<String, String> map() {
                throw failure;
            }

            @Override
            public int[] array() {
                throw failure;
            }

            @Override
            public Stream<String> stream() {
                throw failure;
            }

            @Override
            public String nullable() {
                throw failure;
            }
        }
        Empties empties = advise(new Failing());

        empties.none();
        assertThat(empties.optional()).isEmpty();
        assertThat(empties.list()).isEmpty();
        assertThat(empties.map()).isEmpty();
        assertThat(empties.array()).isEmpty();
        assertThat(empties.stream()).isEmpty();
        // A stream can be used once, so each call needs its own.
        assertThat(empties.stream()).isEmpty();
        assertThat(empties.nullable()).isNull();
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void errorThatNoHandlerMethodSeesIsLogged(CapturedOutput log) {
        Consumer<String> service = advise(new Consumer<String>() {
            @Override
            @OnError(value = "quiet", on = IllegalArgumentException.class)
            @OnError
            public void accept(String text) {
                throw text.equals("seen by a handler")
                        ? new IllegalArgumentException(text)
                        : new ArithmeticException(text);
            }

            private void quiet() {}
        });

        service.accept("seen by a handler");
        service.accept("seen by nobody");

        assertThat(log.getAll()).contains("seen by nobody").doesNotContain("seen by a handler");
    }
}
