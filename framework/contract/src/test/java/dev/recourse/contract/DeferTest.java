package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeferTest extends Contract {
    private final Function<Runnable, Optional<String>> deferrable = advise(new Function<Runnable, Optional<String>>() {
        @Override
        @Deferrable
        public Optional<String> apply(Runnable work) {
            work.run();
            return Optional.of("done");
        }
    });

    private final Function<Runnable, String> block = advise(new Function<Runnable, String>() {
        @Override
        @DeferErrors(max = 3)
        public String apply(Runnable work) {
            work.run();
            return "finished";
        }
    });

    @Test
    void blockWithoutErrorsReturnsItsResult() {
        assertThat(block.apply(() -> {})).isEqualTo("finished");
    }

    @Test
    void deferredErrorsAreThrownTogetherAtTheEnd() {
        DeferredErrorsException thrown = deferredBy(() -> deferAll("one", "two"));

        assertThat(thrown).hasMessage("2 errors occurred:\n  - one\n  - two");
        assertThat(thrown.value()).isEqualTo("finished");
        assertThat(thrown.truncated()).isFalse();
    }

    @Test
    void atMaxTheMethodStopsAndReportsAllSoFar() {
        DeferredErrorsException thrown = deferredBy(() -> deferAll("one", "two", "three", "four"));

        assertThat(thrown.errors()).extracting(Exception::getMessage).containsExactly("one", "two", "three");
        assertThat(thrown.truncated()).isTrue();
    }

    @Test
    void ordinaryErrorKeepsWhatWasDeferred() {
        assertThatThrownBy(() -> block.apply(() -> {
                    deferAll("one");
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(failure.getSuppressed())
                .singleElement()
                .isInstanceOfSatisfying(
                        DeferredErrorsException.class,
                        deferred -> assertThat(deferred.errors())
                                .extracting(Exception::getMessage)
                                .containsExactly("one"));
    }

    @Test
    void handlerGivesTheResultInPlaceOfTheErrors() {
        Function<String, String> service = advise(new Function<String, String>() {
            @Override
            @DeferErrors(handler = "summarise")
            public String apply(String file) {
                deferAll("one", "two");
                return "partly read";
            }

            private String summarise(DeferredErrorsException deferred, String file) {
                return file + " " + deferred.value() + ", errors: "
                        + deferred.errors().size();
            }
        });

        assertThat(service.apply("a.csv")).isEqualTo("a.csv partly read, errors: 2");
    }

    @Test
    void deferrableMethodReturnsEmptyAndItsErrorIsDeferred() {
        DeferredErrorsException thrown = deferredBy(() -> events.add("got "
                + deferrable.apply(() -> {
                    throw failure;
                })));

        assertThat(events).containsExactly("got Optional.empty");
        assertThat(thrown.errors()).containsExactly(failure);
    }

    @Test
    void deferrableMethodFlattensTheErrorsOfAnInnerBlock() {
        DeferredErrorsException thrown = deferredBy(() -> assertThat(
                        deferrable.apply(() -> Conditions.deferErrors(() -> deferAll("one", "two"))))
                .isEmpty());

        assertThat(thrown.errors()).extracting(Exception::getMessage).containsExactly("one", "two");
    }

    @Test
    void deferrableDoesNothingOutsideABlock() {
        assertThat(deferrable.apply(() -> {})).contains("done");
        assertThatThrownBy(() -> deferrable.apply(() -> Conditions.stop(failure)))
                .isSameAs(failure);
    }

    private DeferredErrorsException deferredBy(Runnable work) {
        return catchThrowableOfType(DeferredErrorsException.class, () -> block.apply(work));
    }

    private static void deferAll(String... texts) {
        Stream.of(texts).forEach(Conditions::defer);
    }
}
