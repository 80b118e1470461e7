package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.restartable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DroppedErrorsTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<String> done = new ArrayList<>();

    private void threeBadRows() {
        done.add(badRow("a"));
        done.add(restartable(() -> Conditions.stop(new IllegalArgumentException("secret"))));
        done.add(badRow("c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"skip", "skip=5", "use-value=x", "restart=skip", "retry=2,skip", "collect,skip"})
    void oneLineCountsThemByType(String steps) {
        policy().when("error", steps.split(",")).run(this::threeBadRows);

        assertThat(log.lines())
                .containsExactly(
                        "WARN Policy p dropped 3 errors: 2 IOException, 1 IllegalArgumentException. Add log, collect or defer to its rule to see each.");
    }

    @Test
    void theyAreCountedOnEveryWayOut() {
        policy().when(IOException.class, Step.skip()).whenError(Step.exit()).run(this::threeBadRows);
        assertThatThrownBy(() -> policy().when(IOException.class, Step.skip()).run(this::threeBadRows))
                .hasMessage("secret");
        policy().whenError(Step.exit()).run(() -> Integer.parseInt("thrown"));
        policy().whenError(Step.useValue(0))
                .run(() -> Conditions.recoverable(Integer.class, new ArithmeticException()));

        assertThat(log.lines())
                .map(line -> line.substring(line.indexOf(':') + 2, line.indexOf('.')))
                .containsExactly(
                        "1 IOException, 1 IllegalArgumentException",
                        "1 IOException",
                        "1 NumberFormatException",
                        "1 ArithmeticException");
    }

    @Test
    void whatIsLoggedCollectedDeferredOrNoErrorIsNotCounted() {
        policy().when("error", "log", "skip").run(this::threeBadRows);
        Conditions.capture(() -> policy().when("error", "collect", "skip").run(this::threeBadRows));
        assertThatThrownBy(() -> Conditions.deferErrors(
                        () -> policy().when("error", "defer").run(this::threeBadRows)))
                .isInstanceOf(DeferredErrorsException.class);
        policy().when("warning", "exit").run(() -> Conditions.warn("odd"));

        assertThat(done).hasSize(9);
        assertThat(log.lines()).hasSize(3).noneMatch(line -> line.contains("dropped"));
    }

    @Test
    void aLimitedSkipDeclinesPastItsLimitInEachScopeAndSaysSo() {
        Policy two = policy().whenError(Step.skip(2));

        for (int scope = 0; scope < 2; scope++) {
            Throwable third = catchThrowable(() -> two.run(this::threeBadRows));

            assertThat(third).hasMessage("c");
            assertThat(third.getSuppressed())
                    .extracting(Throwable::getMessage)
                    .containsExactly("The policy p did not skip this, because it has reached skip=2.");
        }
        assertThat(done).hasSize(4);
    }

    @Test
    void eachRuleHasItsOwnLimit() {
        policy().when(IOException.class, Step.skip()).whenError(Step.skip(1)).run(this::threeBadRows);

        assertThat(done).hasSize(3);
    }

    @Test
    void deferringDoesNotGetAroundTheLimit() {
        Throwable third = catchThrowable(() -> Conditions.deferErrors(
                () -> policy().when("error", "defer", "skip=2").run(this::threeBadRows)));

        assertThat(third).hasMessage("c");
        assertThat(third.getSuppressed())
                .filteredOn(DeferredErrorsException.class::isInstance)
                .singleElement()
                .satisfies(deferred -> assertThat(deferred).hasMessageStartingWith("2 errors"));
    }

    @Test
    void aDeferThatDeclinesUsesUpNoSkip() {
        assertThatThrownBy(() -> policy().when("error", "defer", "skip=2").run(this::threeBadRows))
                .hasMessage("c");
    }
}
