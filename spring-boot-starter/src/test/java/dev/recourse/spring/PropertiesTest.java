package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.MapPropertySource;

class PropertiesTest {
    private static final String FLAKY = Flaky.class.getName();

    static class Flaky {
        private int calls;

        @RetryOnError(attempts = 2, delay = "0ms")
        public void first() {
            fail();
        }

        @RetryOnError(attempts = 2, delay = "0ms")
        public void second() {
            fail();
        }

        public void bare() {
            fail();
        }

        private void fail() {
            calls++;
            throw new IllegalStateException("down");
        }

        int callsOf(Runnable call) {
            calls = 0;
            assertThatThrownBy(call::run).hasMessage("down");
            return calls;
        }
    }

    private static String key(String method, String rest) {
        return "recourse.methods[" + FLAKY + method + "]." + rest;
    }

    @Test
    void aMethodWinsOverItsClassAndThatOverTheAnnotation() {
        Contexts.with(Flaky.class)
                .withPropertyValues(
                        key("", "retry.attempts=3"),
                        key("", "retry.delay=0ms"),
                        key("#second", "retry.attempts=${more}"),
                        "more=4")
                .run(context -> {
                    Flaky flaky = context.getBean(Flaky.class);
                    assertThat(flaky.callsOf(flaky::first)).isEqualTo(3);
                    assertThat(flaky.callsOf(flaky::second)).isEqualTo(4);
                });
    }

    @Test
    void aListComesWholeFromTheStrongestSourceAndNamesAreRelaxed() {
        Map<String, Object> weaker = Map.of(
                key("#first", "retry.on[0]"), "java.io.IOException",
                key("#first", "retry.on[1]"), "java.lang.IllegalStateException",
                key("#first", "retry.maxDelay"), "1s",
                key("#first", "retry.attempts"), 5);
        ApplicationContextRunner runner = Contexts.with(Flaky.class)
                .withInitializer(context ->
                        context.getEnvironment().getPropertySources().addLast(new MapPropertySource("weaker", weaker)));

        runner.run(context -> assertThat(context.getBean(Flaky.class).callsOf(context.getBean(Flaky.class)::first))
                .isEqualTo(5));
        runner.withPropertyValues(key("#first", "retry.on[0]=java.lang.ArithmeticException"))
                .run(context -> assertThat(context.getBean(Flaky.class).callsOf(context.getBean(Flaky.class)::first))
                        .isEqualTo(1));
    }

    static class Greeter {
        @OnError(orElse = "${greeting:hello}")
        public String literal() {
            throw new IllegalStateException("down");
        }

        @OnError("spare::greet")
        public String delegated(String name) {
            throw new IllegalStateException("down");
        }
    }

    static class Spare {
        private String word = "spare";

        @OnError(orElse = "")
        public String makesThisBeanAProxy() {
            return word;
        }

        private String greet(IllegalStateException e, String name) {
            return word + " for " + name + ": " + e.getMessage();
        }
    }

    @Test
    void textAttributesTakePlaceholders() {
        Contexts.with(Greeter.class, Spare.class)
                .withPropertyValues("greeting=moin")
                .run(context ->
                        assertThat(context.getBean(Greeter.class).literal()).isEqualTo("moin"));
    }

    @Test
    void aHandlerInAnotherBeanRunsOnItsTargetAndMakesALazyOneOnlyThen() {
        Contexts.with(Greeter.class)
                .withBean("spare", Spare.class, Spare::new, definition -> definition.setLazyInit(true))
                .run(context -> {
                    assertThat(context.getBeanFactory().containsSingleton("spare"))
                            .isFalse();
                    assertThat(context.getBean(Greeter.class).delegated("Ann")).isEqualTo("spare for Ann: down");
                });
    }

    static class Noisy {
        @Finally("done")
        public void warn() {
            Conditions.warn("odd");
        }

        void done() {}
    }

    @Test
    void theSettingsHoldOutsideAdvisedMethodsUntilTheContextCloses() {
        Contexts.with()
                .withPropertyValues("recourse.warnings.unhandled=error")
                .run(context -> assertThatThrownBy(() -> Conditions.warn("odd")).isInstanceOf(WarningException.class));

        assertThat(catchThrowable(() -> Conditions.warn("odd"))).isNull();
    }

    @Test
    void twoLiveContextsKeepTheirOwnSettings() {
        Contexts.with(Noisy.class)
                .withPropertyValues("recourse.warnings.unhandled=error")
                .run(strict -> Contexts.with(Noisy.class)
                        .withPropertyValues("recourse.warnings.unhandled=ignore")
                        .run(calm -> {
                            assertThatThrownBy(strict.getBean(Noisy.class)::warn)
                                    .isInstanceOf(WarningException.class);
                            assertThat(catchThrowable(calm.getBean(Noisy.class)::warn))
                                    .isNull();
                        }));
    }

    @Configuration(proxyBeanMethods = false)
    static class Global {
        final List<String> seen = new ArrayList<>();

        @Bean
        @Lazy
        @Order(2)
        Handlers last() {
            return noting("last", Resolution.muffle());
        }

        @Bean
        @Lazy
        @Order(1)
        Handlers first() {
            Conditions.warn("signalled while the handlers are being made");
            return noting("first", Resolution.decline());
        }

        private Handlers noting(String name, Resolution resolution) {
            return Handlers.on(Warning.class, warning -> {
                seen.add(name + " " + warning.message());
                return resolution;
            });
        }
    }

    @Test
    void handlersBeansAreGlobalHandlersInTheirOrderAndMadeOnFirstNeed() {
        Contexts.with(Global.class, Noisy.class).run(context -> {
            assertThat(context.getBeanFactory().containsSingleton("first")).isFalse();
            context.getBean(Noisy.class).warn();
            assertThat(context.getBean(Global.class).seen).containsExactly("first odd", "last odd");
        });
    }
}
