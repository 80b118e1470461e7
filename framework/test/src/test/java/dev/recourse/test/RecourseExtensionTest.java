package dev.recourse.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;

class RecourseExtensionTest {
    private static final String PASSED = "passed";

    /** Each test and each failed container by its name, with the message that it ended with. */
    private static Map<String, String> run(Class<?> sample) {
        Map<String, String> results = new TreeMap<>();
        EngineTestKit.engine("junit-jupiter")
                .configurationParameter(Samples.LAUNCHED, "true")
                .configurationParameter(
                        "junit.jupiter.execution.parallel.enabled", String.valueOf(sample == Samples.Parallel.class))
                .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
                .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
                .configurationParameter("junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
                .selectors(selectClass(sample))
                .execute()
                .allEvents()
                .finished()
                .stream()
                .forEach(event -> {
                    Optional<Throwable> thrown =
                            event.getRequiredPayload(TestExecutionResult.class).getThrowable();
                    if (event.getTestDescriptor().isTest() || thrown.isPresent()) {
                        String name = event.getTestDescriptor().getDisplayName().replaceAll("\\(.*", "");
                        results.put(
                                name,
                                thrown.map(RecourseExtensionTest::describe).orElse(PASSED));
                    }
                });
        return results;
    }

    private static String describe(Throwable thrown) {
        return thrown.getMessage()
                + (thrown.getSuppressed().length == 0 ? "" : Arrays.toString(thrown.getSuppressed()));
    }

    private static String unexpected(String... texts) {
        return "Unexpected warnings:\n  - Warning: " + String.join("\n  - Warning: ", texts)
                + "\nHandle them, call TestConditions.expectWarning first, or add @AllowWarnings.";
    }

    @Test
    void aTestFailsOnAnUnexpectedWarningOrAMissingCondition() {
        assertThat(run(Samples.Warnings.class))
                .containsOnly(
                        entry("unexpected", unexpected("a\\nb")),
                        entry("handled", PASSED),
                        entry("expected", PASSED),
                        entry(
                                "missing",
                                "Expected a warning of type Unlit and the message \"m\", but got:\n  - Warning: m\n"
                                        + unexpected("m")),
                        entry("failing", "its own failure"),
                        entry("aborted", "not today"));
    }

    @Test
    void everyKindOfTestIsWatched() {
        assertThat(run(Samples.Places.class))
                .containsOnly(
                        entry("template", unexpected("template")),
                        entry("factory", unexpected("factory", "dynamic")),
                        entry("dynamic", PASSED),
                        entry("timed", unexpected("timed")),
                        entry("worker", unexpected("worker")));
    }

    @Test
    void setUpAndTearDownBelongToTheTest() {
        assertThat(run(Samples.Lifecycle.class)).containsOnly(entry("test", unexpected("before", "after")));
    }

    @Test
    void allowedWarningsComeFromTheMethodAndTheClassesAroundIt() {
        assertThat(run(Samples.Allowed.class)).containsOnly(entry("all", PASSED), entry("some", unexpected("other")));
    }

    @Test
    void aTestPicksRestartsBesideMockito() {
        assertThat(run(Samples.Choices.class))
                .containsOnly(
                        entry("mocked", PASSED),
                        entry("unused", "Expected a condition of type IOException, but nothing was signalled."),
                        entry(
                                "notOnOffer",
                                "There is no restart named skip. Available: assume.[java.lang.NumberFormatException: For input string: \"n/a\"]"));
    }

    @Test
    void aConstructorCannotTakeTheConditionsOfATest() {
        assertThat(run(Samples.Misplaced.class))
                .containsOnly(
                        entry(
                                "test",
                                "TestConditions belongs to one test. Take it as a parameter of a test, @BeforeEach or @AfterEach method."));
    }

    @Test
    void parallelTestsKeepTheirOwnExpectations() {
        assertThat(run(Samples.Parallel.class)).containsOnly(entry("1", PASSED), entry("2", unexpected("w")));
    }

    @Test
    void aTestIsNotUnderTheScopesOfTheThreadThatRunsIt() {
        Outcome<Map<String, String>> outcome = Conditions.capture(() -> run(Samples.Lifecycle.class));

        assertThat(outcome.value()).containsOnlyKeys("test");
        assertThat(outcome.occurrences()).isEmpty();
    }
}
