package dev.recourse.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Debugger;
import dev.recourse.Diagnostics;
import dev.recourse.Incident;
import dev.recourse.LoggedCondition;
import dev.recourse.Resolution;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.Sensitive;
import dev.recourse.internal.debug.ConsoleDebugger;
import dev.recourse.internal.diagnostics.DefaultDiagnostics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.context.ApplicationContext;

class DiagnosticsTest {
    static class Bank {
        // tag::annotation
        @LogConditions(context = "transfer of {amount} from {account}", dump = true)
        public void transfer(String account, int amount, @Sensitive String code) {
            throw new IllegalStateException("code " + code + " has expired");
        }
        // end::annotation

        @LogConditions(context = "{pin}")
        public void unlock(String pin) {
            Conditions.warn("weak " + pin);
        }

        @Restartable
        public Optional<Integer> balance() {
            throw new IllegalStateException("offline");
        }
    }

    record Answering(Diagnostics diagnostics) implements Debugger {
        @Override
        public Resolution choose(Incident incident) {
            return Resolution.useValue(Optional.of(7));
        }
    }

    private static DefaultDiagnostics settings(ApplicationContext context) {
        return (DefaultDiagnostics) context.getBean(Diagnostics.class);
    }

    private static List<String> recent(ApplicationContext context) {
        return settings(context).recent().stream()
                .map(logged -> logged.message() + " " + logged.context())
                .toList();
    }

    @Test
    void annotatedMethodLogsAndDumpsAsTheYmlSays(@TempDir Path logs) {
        Contexts.with(Bank.class)
                .withPropertyValues("spring.config.location=classpath:diagnostics.yml", "logs=" + logs)
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .run(context -> {
                    Bank bank = context.getBean(Bank.class);
                    bank.unlock("4711");
                    assertThatThrownBy(() -> bank.transfer("A-1", 20, "918273")).hasMessage("code 918273 has expired");

                    assertThat(recent(context))
                            .containsExactly("weak *** [***]", "code *** has expired [transfer of 20 from A-1]");
                    LoggedCondition error = settings(context).recent().get(1);
                    assertThat(error.calls())
                            .extracting(StackTraceElement::getMethodName)
                            .containsExactly("transfer");
                    assertThat(error.dump().orElseThrow()).hasParentRaw(logs.resolve("dumps"));
                    assertThat(Files.readString(error.dump().orElseThrow(), UTF_8))
                            .contains("\"value\": \"A-1\"")
                            .doesNotContain("code 918273", "\"918273\"");
                    assertThat(settings(context).dumpLimit()).isEqualTo(5);
                });
    }

    @Test
    void withoutPropertiesTheSettingsAreThoseOfPlainJava() {
        Contexts.with()
                .run(context -> assertThat(settings(context))
                        .isSameAs(Diagnostics.current())
                        .usingRecursiveComparison()
                        .isEqualTo(Diagnostics.defaults()));
    }

    @Test
    void twoLiveContextsKeepTheirOwnSettingsAndRecentConditions() {
        Contexts.with(Bank.class)
                .withPropertyValues("recourse.diagnostics.secret-names=pin", "recourse.diagnostics.full-stack=true")
                .run(first -> Contexts.with(Bank.class)
                        .withPropertyValues("recourse.diagnostics.recent-limit=1")
                        .run(second -> {
                            first.getBean(Bank.class).unlock("1111");
                            second.getBean(Bank.class).unlock("2222");
                            second.getBean(Bank.class).unlock("3333");

                            assertThat(recent(first)).containsExactly("weak *** [***]");
                            assertThat(recent(second)).containsExactly("weak 3333 [3333]");
                            assertThat(settings(first).fullStack()).isTrue();
                        }));
    }

    @Test
    void propertyTurnsTheConsoleDebuggerOn() {
        Contexts.with()
                .withPropertyValues("recourse.diagnostics.debugger=console", "recourse.diagnostics.debugger-timeout=30")
                .run(context -> assertThat(settings(context).debugger())
                        .isInstanceOf(ConsoleDebugger.class)
                        .hasFieldOrPropertyWithValue("timeout", Duration.ofSeconds(30)));
    }

    @Test
    void debuggerBeanWinsAndMayItselfNeedTheSettings() {
        Contexts.with(Bank.class, Answering.class)
                .withPropertyValues("recourse.diagnostics.debugger=console")
                .run(context ->
                        assertThat(context.getBean(Bank.class).balance()).contains(7));
    }

    @Test
    void twoDebuggerBeansStopTheStartUp() {
        Contexts.with()
                .withBean("one", Debugger.class, Debugger::console)
                .withBean("two", Debugger.class, Debugger::console)
                .run(context ->
                        assertThat(context).getFailure().hasRootCauseInstanceOf(NoUniqueBeanDefinitionException.class));
    }

    @Test
    void applicationsOwnSettingsReplaceTheProperties() {
        Contexts.with(Bank.class)
                .withBean(Diagnostics.class, () -> Diagnostics.defaults().withSecretNames("pin"))
                .run(context -> {
                    context.getBean(Bank.class).unlock("4711");

                    assertThat(recent(context)).containsExactly("weak *** [***]");
                });
    }

    @Test
    void settingsCanBeInjectedWhileRecourseIsOff() {
        Contexts.with(Answering.class)
                .withPropertyValues("recourse.enabled=false")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void badValueStopsEvenALazyStartUpAndNamesItsKey() {
        Contexts.with()
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .withPropertyValues("recourse.diagnostics.dump-limit=-1")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasRootCauseMessage("Property recourse.diagnostics.dump-limit with value '-1' is invalid: "
                                + "The dump limit must be 0 or more, but is -1."));
    }

    @Test
    void misspeltKeyStopsTheStartUp() {
        assertThat(Contexts.mistakes(Contexts.with().withPropertyValues("recourse.diagnostics.dump-limt=1")))
                .contains("recourse.diagnostics.dump-limt: there is no such key.\n"
                        + "Did you mean recourse.diagnostics.dump-limit?");
    }
}
