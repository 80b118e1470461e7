package dev.recourse;

import static dev.recourse.PolicyFixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    private final AtomicInteger fired = new AtomicInteger();
    private final Check<RuntimeException> counting = Check.run(fired::incrementAndGet);

    private static boolean negative(int number) {
        return number < 0;
    }

    static Stream<List<Integer>> lists() {
        return Stream.of(List.of(), List.of(1, 2), List.of(1, -2), List.of(-1, 2), List.of(-1, -2));
    }

    private void assertFiredOnceIf(boolean expected, boolean returned) {
        assertThat(returned).isEqualTo(expected);
        assertThat(fired.getAndSet(0)).isEqualTo(expected ? 1 : 0);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void anyAllAndNoneAgreeWithStream(List<Integer> values) {
        assertFiredOnceIf(values.stream().anyMatch(CheckTest::negative), counting.ifAny(values, CheckTest::negative));
        assertFiredOnceIf(values.stream().allMatch(CheckTest::negative), counting.ifAll(values, CheckTest::negative));
        assertFiredOnceIf(values.stream().noneMatch(CheckTest::negative), counting.ifNone(values, CheckTest::negative));
    }

    @Test
    void noneOfDoesNotFireWhenSomeElementsMatch() {
        assertThat(Check.stop().ifNone(List.of(1, -2, 3), CheckTest::negative)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void ifTrueAndIfNotAreOpposites(int value) {
        assertFiredOnceIf(value < 0, counting.ifTrue(value < 0));
        assertFiredOnceIf(value < 0, counting.ifTrue(value, CheckTest::negative));
        assertFiredOnceIf(value > 0, counting.ifNot(value < 0));
        assertFiredOnceIf(value > 0, counting.ifNot(value, CheckTest::negative));
    }

    @Test
    void eachActionSignalsItsOwnKind() {
        IOException own = new IOException("own");

        Outcome<Void> outcome = Conditions.capture(() -> Conditions.deferErrors(() -> {
            Check.warn(() -> "w").ifTrue(true);
            Check.inform(() -> "m").ifTrue(true);
            Check.defer(() -> "d").ifTrue(true);
            Check.deferWith(() -> own).ifTrue(true);
        }));

        assertThat(outcome.warnings()).containsExactly(Warning.of("w"));
        assertThat(outcome.messages()).containsExactly(Message.of("m"));
        assertThat(outcome.error().orElseThrow()).hasMessage("2 errors occurred:\n  - d\n  - own");
        assertThatThrownBy(
                        () -> Conditions.deferErrors(() -> Check.stop(() -> "s").ifTrue(true)))
                .isInstanceOf(ConditionException.class)
                .hasMessage("s");
        assertThatThrownBy(() ->
                        Conditions.deferErrors(() -> Check.stopWith(() -> own).ifTrue(true)))
                .isSameAs(own);
    }

    @Test
    void aMessageIsMadeOnlyWhenTheCheckFires() {
        Check.stop(() -> "made " + fired.incrementAndGet()).ifTrue(false);

        assertThat(fired).hasValue(0);
    }

    @Test
    void theDefaultMessageSaysWhatWasFound() {
        Check<RuntimeException> warn = Check.warn();

        assertThat(texts(Conditions.capture(() -> {
                    warn.ifTrue(true);
                    warn.ifNot(false);
                    warn.ifTrue(-1, CheckTest::negative);
                    warn.ifNot(null, Objects::nonNull);
                    warn.ifAny(List.of(1, 2, -3, -4), CheckTest::negative);
                    warn.ifAll(List.of(-1, -2), CheckTest::negative);
                    warn.ifNone(List.of(1), CheckTest::negative);
                    warn.ifNone(List.of(), CheckTest::negative);
                })))
                .containsExactly(
                        "The test is true.",
                        "The test is false.",
                        "The test is true for -1.",
                        "The test is false for null.",
                        "The test is true for -3, at index 2.",
                        "The test is true for every element (2 tested).",
                        "The test is false for every element (1 tested).",
                        "There are no elements.");
    }

    @Test
    void anAwkwardValueGivesAShortMessageOnOneLine() {
        record Broken() {
            @Override
            public String toString() {
                throw new IllegalStateException();
            }
        }
        record Login(String user, String password) {}
        List<Object> values =
                List.of("a\nb", Collections.nCopies(1_000_000_000, "x"), new Login("ann", "hunter22"), new Broken());

        assertThat(texts(Conditions.capture(
                        () -> values.forEach(value -> Check.inform().ifTrue(value, Objects::nonNull)))))
                .map(text -> text.replace("The test is true for ", ""))
                .containsExactly(
                        "\"a\\nb\".",
                        "[" + "x, ".repeat(20) + "...].",
                        "Login[user=ann, password=***].",
                        "<Broken failed with IllegalStateException>.");
    }

    @Test
    void namedAssertionsStopAtTheFirstFailureOrAreAllDeferred() {
        Consumer<Check<RuntimeException>> assertions =
                check -> check.require("a", true).require("b", false).require("c", fired.incrementAndGet() < 0);

        assertThatThrownBy(() -> assertions.accept(Check.stop())).hasMessage("b");
        assertThat(fired).hasValue(0);
        assertThatThrownBy(() -> Conditions.deferErrors(() -> assertions.accept(Check.defer())))
                .hasMessage("2 errors occurred:\n  - b\n  - c");
    }
}
