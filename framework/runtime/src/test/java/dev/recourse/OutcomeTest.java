package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.PolicyFixtures.Odd;
import dev.recourse.PolicyFixtures.Tick;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    private static final class Both extends RuntimeException implements Condition {
        @Override
        public String message() {
            return "both";
        }
    }

    private final IOException error = new IOException("disk full");
    private final Outcome<String> good = Outcome.of("value");
    private final Outcome<String> bad = Outcome.failed(error);
    private final Watcher watcher = new Watcher();

    private static Outcome<Void> warned(int times) {
        return Conditions.capture(() -> IntStream.range(0, times).forEach(i -> Conditions.warn(new Odd("w" + i))));
    }

    @Test
    void orElseReplacesAnErrorButNotANullValue() {
        assertThat(good.orElse("other")).isEqualTo("value");
        assertThat(bad.orElse("other")).isEqualTo("other");
        assertThat(Outcome.<String>of(null).orElse("other")).isNull();
    }

    @Test
    void orElseThrowSignalsAndThrowsTheErrorItself() {
        assertThat(good.orElseThrow()).isEqualTo("value");
        assertThatThrownBy(() ->
                        Conditions.warningsAsErrors(() -> watcher.named("h").call(bad::<IOException>orElseThrow)))
                .isSameAs(error);
        assertThat(watcher.seen).containsExactly("h:disk full");
    }

    @Test
    void mapChangesTheValueAndKeepsTheConditions() {
        Outcome<String> mapped = warned(2).map(nothing -> "mapped");

        assertThat(mapped.value()).isEqualTo("mapped");
        assertThat(mapped.warnings()).containsExactly(new Odd("w0"), new Odd("w1"));
        assertThat(mapped.count(Odd.class)).isEqualTo(2);
        assertThat(bad.map(String::length).error()).containsSame(error);
    }

    @Test
    void replaySignalsInTheOriginalOrderAndEndsAsTheBlockDid() {
        Both both = new Both();
        Outcome<String> outcome = Conditions.capture(() -> {
            Conditions.inform("m");
            PolicyFixtures.policy().whenError(Step.collect(), Step.exit()).run(() -> Conditions.stop(new Both()));
            Conditions.signal(new Tick("t"));
            Conditions.warn("w");
            return Conditions.stop(both);
        });

        Outcome<String> again = Conditions.capture(() -> outcome.replay());

        assertThat(PolicyFixtures.texts(again)).containsExactly("m", "t", "w", "both");
        assertThat(again.error()).containsSame(both);
        assertThat(good.replay()).isEqualTo("value");
    }

    @Test
    void aReplayedWarningIsAWarningAgain() {
        Outcome<Void> outcome = warned(1);

        assertThatThrownBy(() -> Conditions.warningsAsErrors(() -> outcome.replay()))
                .isInstanceOf(WarningException.class);
    }

    @Test
    void theErrorAndTheWarningsCanBeReportedAsMessages() {
        Outcome<Void> two = warned(2);

        Outcome<Void> reports = Conditions.capture(() -> {
            assertThat(bad.informOfError()).isSameAs(bad);
            assertThat(two.informOfWarnings()).isSameAs(two);
            good.informOfError().informOfWarnings();
        });

        assertThat(reports.messages())
                .containsExactly(Message.of("disk full"), Message.of("2 warnings occurred:\n  - w0\n  - w1"));
    }

    @Test
    void stopOnWarningsHoldsOneWarningOrListsMany() {
        assertThat(good.stopOnWarnings()).isSameAs(good);
        assertThat(catchThrowableOfType(WarningException.class, warned(1)::stopOnWarnings)
                        .warning())
                .isEqualTo(new Odd("w0"));
        assertThatThrownBy(warned(22)::stopOnWarnings)
                .hasMessageStartingWith("22 warnings occurred:\n  - w0\n")
                .hasMessageEndingWith("  - w19\n  ... and 2 more");
    }

    @Test
    void stopOnWarningsKeepsTheError() {
        Outcome<Void> outcome = Conditions.capture(() -> {
            Conditions.warn("w");
            Conditions.stop(error);
        });

        assertThatThrownBy(outcome::stopOnWarnings).hasMessage("w").hasSuppressedException(error);
    }

    @ParameterizedTest
    @CsvSource({"9,Import: disk full", "8,Import: disk ful...", "0,Import: ..."})
    void stopOnErrorAddsAPrefixCutsTheTextAndKeepsTheCause(int maxLength, String message) {
        assertThat(good.stopOnError("Import: ", maxLength)).isSameAs(good);
        assertThatThrownBy(() -> bad.stopOnError("Import: ", maxLength))
                .isInstanceOf(ConditionException.class)
                .hasMessage(message)
                .cause()
                .isSameAs(error);
    }

    @Test
    void aCutNeverSplitsACharacter() {
        String plane = Character.toString(0x1F6EB);

        assertThatThrownBy(
                        () -> Outcome.failed(new IOException(plane.repeat(2))).stopOnError("", 1))
                .hasMessage(plane + "...");
    }

    @Test
    void aNegativeLengthIsRefusedEvenWithoutAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> good.stopOnError("", -1))
                .withMessage("maxLength must not be negative, but is -1.");
    }
}
