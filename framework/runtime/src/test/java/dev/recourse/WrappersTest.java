package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WrappersTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final IOException error = new IOException("bad");
    private final AtomicInteger calls = new AtomicInteger();

    private String noisy(String text) throws IOException {
        Conditions.warn("w");
        Conditions.inform("m");
        return text.isEmpty() ? Watcher.fail(error) : text + "!";
    }

    private String failsUntil(int call) throws IOException {
        return calls.incrementAndGet() < call ? Watcher.fail(new IOException("call " + calls)) : "done";
    }

    @Test
    void safelyGivesEachCallItsOwnOutcome() {
        List<Outcome<String>> outcomes = Stream.of("a", "")
                .map(Wrappers.<String, String>safely(this::noisy))
                .toList();

        assertThat(outcomes).map(Outcome::value).containsExactly("a!", null);
        assertThat(outcomes).map(PolicyFixtures::texts).containsExactly(List.of("w", "m"), List.of("w", "m", "bad"));
    }

    @Test
    void safelyKeepsAnOutcomeThatIsTheValue() {
        Outcome<String> inner = Outcome.failed(error);

        assertThat(Wrappers.safely(unused -> inner).apply("a").value()).isSameAs(inner);
        assertThat(Wrappers.quietly(unused -> inner).apply("a").value()).isSameAs(inner);
    }

    @Test
    void quietlyCollectsWarningsAndMessages() {
        Outcome<String> outcome = Wrappers.quietly(this::noisy).apply("a");

        assertThat(outcome.value()).isEqualTo("a!");
        assertThat(texts(outcome)).containsExactly("w", "m");
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void quietlyLeavesErrorsToTheCallerAndLosesNothing() {
        assertThat(policy().whenError(Step.skip())
                        .call(() ->
                                Wrappers.quietly((String text) -> badRow(text)).apply("a"))
                        .value())
                .isEqualTo("skipped");
        assertThatThrownBy(() -> Wrappers.quietly(this::noisy).apply("")).isSameAs(error);
        assertThat(log.lines())
                .containsExactly(
                        "WARN Policy p dropped 1 error: 1 IOException. Add log, collect or defer to its rule to see each.",
                        "WARN A condition could not be passed on: w",
                        "WARN A condition could not be passed on: m");
    }

    @Test
    void possiblyReplacesOnlyErrors() {
        assertThat(Stream.of("a", "").map(Wrappers.possibly(this::noisy, "none")))
                .containsExactly("a!", "none");
        assertThat(log.lines()).containsExactly("WARN w", "INFO m", "WARN w", "INFO m");
    }

    @Test
    void attemptReplacesTheMessageAndKeepsTheCause() {
        Fallible<String, String> attempt = Wrappers.attempt(this::noisy, "Cannot read.");

        assertThat(attempt.apply("a")).isEqualTo("a!");
        assertThatThrownBy(() -> attempt.apply(""))
                .isInstanceOf(ConditionException.class)
                .hasMessage("Cannot read.")
                .cause()
                .isSameAs(error);
    }

    @Test
    void insistentlyGivesEachCallAllItsAttempts() {
        Fallible<Integer, String> insistent = Wrappers.insistently(this::failsUntil, 3, Duration.ZERO);

        assertThat(insistent.apply(3)).isEqualTo("done");
        Throwable last = catchThrowable(() -> insistent.apply(100));

        assertThat(last).isInstanceOf(IOException.class).hasMessage("call 6");
        assertThat(last.getSuppressed()).extracting(Throwable::getMessage).containsExactly("call 4", "call 5");
    }

    @Test
    void anInterruptEndsTheAttempts() {
        Thread.currentThread().interrupt();

        Throwable last =
                catchThrowable(() -> Wrappers.insistently(this::failsUntil, 3, Duration.ofDays(1), Duration.ofDays(2))
                        .apply(3));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(last).hasMessage("call 1");
    }

    @Test
    void insistentlyRefusesSettingsThatCannotWork() {
        assertThat(Wrappers.insistently(this::failsUntil, 1, Duration.ZERO).apply(1))
                .isEqualTo("done");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wrappers.insistently(this::noisy, 0, Duration.ZERO))
                .withMessage("attempts must be at least 1, but is 0.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wrappers.insistently(this::noisy, 1, Duration.ofSeconds(-1)))
                .withMessage("delay must lie between zero and maxDelay, but is PT-1S.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wrappers.insistently(this::noisy, 1, Duration.ofSeconds(1), Duration.ZERO));
    }

    @Test
    void warningsAndMessagesAreAddedFirstOrTakenAway() {
        assertThat(Wrappers.withWarning(Wrappers.withoutWarnings(this::noisy), "old")
                        .apply("a"))
                .isEqualTo("a!");
        assertThat(Wrappers.withMessage(Wrappers.withoutMessages(this::noisy), "hello")
                        .apply("b"))
                .isEqualTo("b!");
        assertThat(log.lines()).containsExactly("WARN old", "INFO m", "INFO hello", "WARN w");
    }

    @Test
    void noWrapperTakesACancellation() {
        CancellationException cancelled = new CancellationException();
        Fallible<String, String> work = text -> {
            calls.incrementAndGet();
            throw cancelled;
        };

        assertThatThrownBy(() -> Wrappers.safely(Wrappers.possibly(
                                Wrappers.attempt(Wrappers.insistently(work, 3, Duration.ZERO), "no"), "none"))
                        .apply("a"))
                .isSameAs(cancelled);
        assertThat(calls).hasValue(1);
    }
}
