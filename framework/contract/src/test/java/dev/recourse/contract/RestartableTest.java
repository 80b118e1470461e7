package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.Restartable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RestartableTest extends Contract {
    private final Supplier<Optional<String>> failsOnce = advise(new Supplier<Optional<String>>() {
        @Override
        @Restartable
        public Optional<String> get() {
            events.add("call");
            if (events.size() == 1) {
                throw failure;
            }
            return Optional.of("second call");
        }
    });

    private final Function<String, List<String>> named = advise(new Function<String, List<String>>() {
        @Override
        @Restartable(name = "repeat", handler = "repeat")
        @Restartable(name = "drop")
        public List<String> apply(String text) {
            events.addAll(Restarts.available());
            throw failure;
        }

        private List<String> repeat(int times, String text) {
            return Collections.nCopies(times, text);
        }
    });

    @Test
    void decidesNothingItself() {
        assertThatThrownBy(failsOnce::get).isSameAs(failure);
    }

    @Test
    void skipReturnsEmpty() {
        assertThat(choosing(Resolution.skip(), failsOnce)).isEmpty();
    }

    @Test
    void useValueReturnsTheValue() {
        assertThat(choosing(Resolution.useValue(Optional.of("given")), failsOnce))
                .contains("given");
    }

    @Test
    void retryCallsTheMethodAgain() {
        assertThat(choosing(Resolution.retry(), failsOnce)).contains("second call");
    }

    @Test
    void namedRestartTakesItsArgumentsAndThenTheMethods() {
        assertThat(choosing(Resolution.restart("repeat", 2), () -> named.apply("a")))
                .containsExactly("a", "a");
    }

    @Test
    void namedRestartWithoutAHandlerReturnsEmpty() {
        assertThat(choosing(Resolution.restart("drop"), () -> named.apply("a"))).isEmpty();
    }

    @Test
    void namedRestartsAreOfferedInPlaceOfTheStandardOnes() {
        assertThatThrownBy(() -> named.apply("a")).isSameAs(failure);
        assertThat(events).containsExactly("repeat", "drop");
    }

    @Test
    void callerFarAboveSkipsRowsWhileItsLoopStaysAlive() {
        Function<String, Optional<Integer>> parser = advise(new Function<String, Optional<Integer>>() {
            @Override
            @Restartable
            public Optional<Integer> apply(String row) {
                return Optional.of(Integer.valueOf(row));
            }
        });
        Function<List<String>, List<Integer>> importer = advise(new Function<List<String>, List<Integer>>() {
            @Override
            @OnCondition("skipBadRow")
            public List<Integer> apply(List<String> rows) {
                return rows.stream().flatMap(row -> parser.apply(row).stream()).toList();
            }

            private Resolution skipBadRow(NumberFormatException error) {
                return Resolution.skip();
            }
        });

        assertThat(importer.apply(List.of("1", "x", "3"))).containsExactly(1, 3);
    }
}
