package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.restartable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyDeferStepTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final IOException error = new IOException("bad");
    private final Policy deferring = policy().whenError(Step.defer());

    private static DeferredErrorsException deferredBy(Block<String, ?> block) {
        return catchThrowableOfType(DeferredErrorsException.class, () -> Conditions.deferErrors(block));
    }

    @ParameterizedTest
    @CsvSource({
        "defer,skipped",
        "defer skip,skipped",
        "defer use-value=0,0",
        "defer use-value=0 skip,0",
        "defer restart=none,skipped",
        "defer raise,skipped",
        "defer retry,skipped",
        "defer to-warning,skipped"
    })
    void eachErrorIsRecordedOnceAndTheWorkGoesOn(String steps, String value) {
        Policy policy = policy().when("error", steps.split(" ", -1));

        DeferredErrorsException errors = deferredBy(() -> policy.call(() -> badRow("a") + badRow("b")));

        assertThat(errors).hasMessage("2 errors occurred:\n  - a\n  - b");
        assertThat(errors.value()).isEqualTo(value + value);
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void theBlockMayLieInsideThePolicy() {
        assertThatThrownBy(() -> deferring.call(() -> Conditions.deferErrors(() -> badRow("a") + badRow("b"))))
                .hasMessage("2 errors occurred:\n  - a\n  - b");
    }

    @Test
    void aDeferringCallReturnsUnlessALaterStepSaysOtherwise() {
        Block<String, RuntimeException> work = () -> restartable(() -> {
            Conditions.defer("a");
            return "returned";
        });

        assertThat(deferredBy(() -> deferring.call(work)).value()).isEqualTo("returned");
        assertThat(deferredBy(() -> policy().when("error", "defer", "skip").call(work))
                        .value())
                .isEqualTo("skipped");
    }

    @Test
    void aRecoverableCallGoesOnWithTheValue() {
        DeferredErrorsException errors = deferredBy(() -> policy().when("error", "defer", "use-value=0")
                .call(() -> Conditions.recoverable(String.class, error) + "!"));

        assertThat(errors.errors()).containsExactly(error);
        assertThat(errors.value()).isEqualTo("0!");
    }

    @Test
    void exitIsAWayToGoOn() {
        DeferredErrorsException errors =
                deferredBy(() -> policy().when("error", "defer", "exit").callOrElse("left", () -> badRow("a")));

        assertThat(errors).hasMessage("1 error occurred:\n  - a");
        assertThat(errors.value()).isEqualTo("left");
    }

    @Test
    void aLaterLogStillRuns() {
        assertThat(deferredBy(() -> policy().when("error", "defer", "log").call(() -> badRow("a")))
                        .errors())
                .hasSize(1);
        assertThat(log.lines()).containsExactly("WARN Policy p: java.io.IOException: a");
    }

    @Test
    void withoutAWayToGoOnNothingIsRecorded() {
        assertThatThrownBy(() -> Conditions.deferErrors(() -> deferring.run(() -> Conditions.stop(error))))
                .isSameAs(error)
                .hasNoSuppressedExceptions();
    }

    @Test
    void withoutABlockTheNextStepDecides() {
        assertThatThrownBy(() -> deferring.call(() -> badRow("a"))).isInstanceOf(IOException.class);
        assertThat(policy().when("error", "defer", "to-warning").call(() -> badRow("a")))
                .isEqualTo("skipped");
        assertThat(log.lines()).containsExactly("WARN a");
    }

    @Test
    void aBlockThatSkipWouldLeaveIsPassedOver() {
        Block<String, RuntimeException> work = () -> deferring.call(() ->
                restartable(() -> Conditions.deferErrors(() -> Conditions.<String, IOException>stop(error))));

        assertThatThrownBy(work::call).isSameAs(error).hasNoSuppressedExceptions();
        assertThat(deferredBy(work).errors()).containsExactly(error);
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void theBlockStopsAtItsLimitWithAllThatWasCollected() {
        var errors = catchThrowableOfType(
                DeferredErrorsException.class,
                () -> deferring.call(() -> Conditions.deferErrors(2, () -> badRow("a") + badRow("b") + badRow("c"))));

        assertThat(errors).hasMessage("2 errors occurred:\n  - a\n  - b");
        assertThat(errors.truncated()).isTrue();
    }

    @Test
    void anErrorOnAnotherThreadIsNotRecordedForAnExitThatItMayNeverReach() {
        Policy policy = policy().when("error", "defer", "exit");

        String result = Conditions.deferErrors(() -> policy.callOrElse(
                "left",
                () -> CompletableFuture.supplyAsync(
                                ConditionContext.capture().wrapSupplier(() -> Conditions.<String>stop("bad")))
                        .exceptionally(thrown -> "caught")
                        .join()));

        assertThat(result).isEqualTo("caught");
    }
}
