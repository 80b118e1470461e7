package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

class SetUpTest {
    private final WebApplicationContextRunner web = new WebApplicationContextRunner().withConfiguration(Apps.starter());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem.status=200                    | problem.status must be from 400 to 599, but is 200
            problem.max-errors=-1                 | problem.max-errors must be 0 or more, but is -1
            problem.shown-types=java.lang.String  | problem.shown-types takes exceptions and warnings, but java.lang.String is neither
            warnings.shown-types=java.lang.Error  | warnings.shown-types takes warnings and exceptions, but java.lang.Error is neither
            """)
    void aBadValueStopsTheStart(String property, String rule) {
        web.withPropertyValues("recourse.web." + property)
                .run(context -> assertThat(context).getFailure().rootCause().hasMessage("recourse.web." + rule + "."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"web.problem.enabled", "web.warnings.enabled", "micrometer.events", "bridges.jdbc.enabled"})
    void aSwitchThatIsNeitherOnNorOffStopsTheStart(String key) {
        web.withPropertyValues("recourse." + key + "=maybe")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("recourse." + key));
    }

    @Test
    void theProblemCanBeTurnedOff() {
        web.run(context -> assertThat(context).hasBean("recourseProblemAdvice"));
        web.withPropertyValues("recourse.web.problem.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean("recourseProblemAdvice"));
    }

    @Test
    void nothingIsSetUpIfRecourseIsOff() {
        web.withBean(SimpleMeterRegistry.class)
                .withPropertyValues(
                        "recourse.enabled=false",
                        "recourse.web.warnings.enabled=true",
                        "recourse.bridges.jdbc.enabled=true")
                .run(context -> assertThat(context.getBeanDefinitionNames())
                        .contains("recoursePolicies")
                        .noneMatch(name -> name.matches(".*\\.internal\\.(web|metrics|endpoint|bridge)\\..*")));
    }
}
