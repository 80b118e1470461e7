package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.security.access.AccessDeniedException;

class OnlyWhenNamedTest {
    static class Callers {
        private static String denied() {
            throw new AccessDeniedException("denied") {};
        }

        @OnError(orElse = "recovered")
        public String broad() {
            return denied();
        }

        @OnError(on = AccessDeniedException.class, orElse = "recovered")
        public String naming() {
            return denied();
        }

        @Restartable
        @UsePolicy("lenient")
        public void skipping() {
            denied();
        }

        @CaptureConditions
        public Outcome<String> capturing() {
            return Outcome.of(denied());
        }
    }

    private final ApplicationContextRunner runner = Contexts.with(Callers.class)
            .withPropertyValues("recourse.policies.lenient[0].when=error", "recourse.policies.lenient[0].then=exit");

    @Test
    void byDefaultAHandlerForAllErrorsTakesADenial() {
        runner.run(context -> assertThat(context.getBean(Callers.class).broad()).isEqualTo("recovered"));
    }

    @Test
    void aListedTypeIsTakenOnlyWhereItIsNamed() {
        runner.withInitializer(new ConfigDataApplicationContextInitializer())
                .withPropertyValues("spring.config.import=classpath:only-when-named.yml")
                .run(context -> {
                    Callers callers = context.getBean(Callers.class);

                    assertThat(List.<Runnable>of(callers::broad, callers::skipping, callers::capturing))
                            .allSatisfy(call -> assertThatThrownBy(call::run).hasMessage("denied"));
                    assertThat(callers.naming()).isEqualTo("recovered");
                });
    }

    @Test
    void anUnknownTypeIsAMistake() {
        assertThat(Contexts.mistakes(runner.withPropertyValues("recourse.errors.only-when-named=com.acme.Denied")))
                .contains("there is no class named com.acme.Denied");
    }
}
