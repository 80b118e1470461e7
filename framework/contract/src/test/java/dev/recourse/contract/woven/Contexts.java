package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.spring.RecourseAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

/** Small contexts of their own, for tests about settings and start-up. */
final class Contexts {
    static final ApplicationContextRunner PROXY_MODE =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(RecourseAutoConfiguration.class));
    static final ApplicationContextRunner ASPECTJ_MODE = PROXY_MODE.withPropertyValues("recourse.mode=aspectj");

    static final String WEAVE_IT = "\nWeave that class with recourse-aspects, and see that it or a supertype has "
            + "an annotation of Recourse; or in Spring set recourse.mode=proxy.";

    private Contexts() {}

    static void assertRefused(ApplicationContextRunner runner, String message) {
        runner.run(context -> {
            assertThat(context).hasFailed();
            assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
                    .hasMessage(message);
        });
    }
}
