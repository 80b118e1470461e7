package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.restartable;
import static dev.recourse.PolicyFixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.PolicyFixtures.Odd;
import dev.recourse.PolicyFixtures.Tick;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PolicyReportingStepsTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final IOException error = new IOException("bad");
    private final Watcher outside = new Watcher();

    private static void signalEachKind() {
        Conditions.warn("w");
        Conditions.inform("m");
        Conditions.signal(new Tick("t"));
    }

    @Test
    void logThenSkipWritesOneLineForEachError() {
        assertThat(policy().whenError(Step.log(), Step.skip()).call(() -> badRow("a\nWARN {}")))
                .isEqualTo("skipped");
        assertThat(log.lines()).containsExactly("WARN Policy p: java.io.IOException: a\\nWARN {}");
    }

    @Test
    void aLoggedConditionGoesOnAndIsNotLoggedAgain() {
        Policy logging = policy().whenAny(Step.log());

        outside.named("out").run(() -> logging.run(() -> logging.run(PolicyReportingStepsTest::signalEachKind)));

        assertThat(log.lines()).containsExactly("WARN Policy p: w", "INFO Policy p: m", "INFO Policy p: t");
        assertThat(outside.seen).containsExactly("out:w", "out:m", "out:t");
    }

    @Test
    void muffleEndsTheSearchForAllButErrors() {
        assertThatThrownBy(() -> outside.named("out")
                        .run(() -> policy().whenAny(Step.muffle()).run(() -> {
                            signalEachKind();
                            Conditions.stop(error);
                        })))
                .isSameAs(error);
        assertThat(outside.seen).containsExactly("out:bad");
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void collectThenMuffleReachesTheOutcomeAndNoHandler() {
        Outcome<Void> outcome = Conditions.capture(() -> outside.named("out")
                .run(() ->
                        policy().whenAny(Step.collect(), Step.muffle()).run(PolicyReportingStepsTest::signalEachKind)));

        assertThat(texts(outcome)).containsExactly("w", "m", "t");
        assertThat(outside.seen).isEmpty();
    }

    @Test
    void collectKeepsEachSkippedErrorEvenIfItIsOneObject() {
        Block<String, RuntimeException> row = () -> restartable(() -> Watcher.fail(error));

        Outcome<String> outcome = Conditions.capture(
                () -> policy().whenError(Step.collect(), Step.skip()).call(() -> row.call() + row.call()));

        assertThat(outcome.value()).isEqualTo("skippedskipped");
        assertThat(outcome.error()).isEmpty();
        assertThat(texts(outcome)).containsExactly("bad", "bad");
    }

    @Test
    void whatIsCollectedAndGoesOnIsRecordedOnce() {
        Policy collecting = policy().whenAny(Step.collect());

        Outcome<String> outcome = Conditions.capture(() -> collecting.call(() -> collecting.call(() -> {
            signalEachKind();
            return Watcher.fail(error);
        })));

        assertThat(texts(outcome)).containsExactly("w", "m", "t", "bad");
        assertThat(outcome.error()).containsSame(error);
    }

    @Test
    void collectFillsOnlyTheInnermostOutcome() {
        Outcome<Outcome<Void>> outer = Conditions.capture(() -> Conditions.capture(
                () -> policy().whenAny(Step.collect(), Step.muffle()).run(() -> Conditions.warn("w"))));

        assertThat(texts(outer)).isEmpty();
        assertThat(texts(outer.value())).containsExactly("w");
    }

    @Test
    void collectWithoutAnOutcomeDoesNothing() {
        policy().whenWarning(Step.collect()).run(() -> Conditions.warn("w"));

        assertThat(log.lines()).containsExactly("WARN w");
    }

    @Test
    void toWarningAndToMessageReplaceOtherConditions() {
        policy().whenAny(Step.toWarning()).run(PolicyReportingStepsTest::signalEachKind);
        policy().whenAny(Step.toMessage(), Step.muffle()).run(PolicyReportingStepsTest::signalEachKind);

        assertThat(log.lines()).containsExactly("WARN w", "WARN m", "WARN t", "INFO w", "INFO t");
    }

    @Test
    void aConvertedErrorIsSkippedAndThePolicyDoesNotSeeItsOwnWarning() {
        Policy policy = policy().whenError(Step.toWarning()).whenWarning(Step.muffle());

        assertThat(policy.call(() -> badRow("a"))).isEqualTo("skipped");
        assertThat(policy().when("error", "to-message", "use-value=0").call(() -> badRow("b")))
                .isEqualTo("0");
        assertThat(policy().when("error", "to-warning", "exit").callOrElse("left", () -> Conditions.stop("c")))
                .isEqualTo("left");
        policy.run(() -> Conditions.defer("d"));
        assertThat(log.lines()).containsExactly("WARN a", "INFO b", "WARN c", "WARN d");
    }

    @Test
    void anErrorThatCannotGoOnIsNotConverted() {
        assertThatThrownBy(() -> policy().whenError(Step.toWarning()).call(() -> Watcher.fail(error)))
                .isSameAs(error);
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void aConvertedErrorIsKeptWhenItsWarningIsRefused() {
        assertThatThrownBy(() -> Conditions.warningsAsErrors(
                        () -> policy().whenError(Step.toWarning()).call(() -> restartable(() -> Watcher.fail(error)))))
                .isInstanceOf(WarningException.class)
                .hasSuppressedException(error);
    }

    @Test
    void toErrorStopsAtTheSignalPoint() {
        Policy policy = policy().whenAny(Step.toError());
        Odd odd = new Odd("w");

        assertThat(catchThrowableOfType(WarningException.class, () -> policy.run(() -> Conditions.warn(odd)))
                        .warning())
                .isSameAs(odd);
        assertThatThrownBy(() -> policy.run(() -> Conditions.inform("m")))
                .isInstanceOf(ConditionException.class)
                .hasMessage("m");
        assertThatThrownBy(() -> policy.run(() -> Conditions.stop(error))).isSameAs(error);
    }

    @Test
    void theErrorFromToErrorMeetsThePolicysOwnRules() {
        Policy policy = policy().whenWarning(Step.toError()).whenError(Step.toWarning());

        assertThat(policy.call(() -> restartable(() -> {
                    Conditions.warn("w");
                    return "done";
                })))
                .isEqualTo("skipped");
        assertThat(log.lines()).containsExactly("WARN w");
    }

    @Test
    void raisePassesOverLaterRulesToTheHandlersOutside() {
        Policy policy = policy().when(IOException.class, Step.raise()).whenError(Step.skip());

        assertThatThrownBy(() -> outside.named("out").call(() -> policy.call(() -> badRow("a"))))
                .isInstanceOf(IOException.class);
        assertThat(outside.seen).containsExactly("out:a");
    }
}
