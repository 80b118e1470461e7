package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignallingTest {
    record Progress(String message) implements Condition {}

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    @Test
    void unhandledWarningsAndMessagesAreLoggedAndOtherConditionsAreNot() {
        Conditions.warn("low {} disk");
        Conditions.inform("done");
        Conditions.signal(new Progress("half"));
        Conditions.signal(Warning.of("only signalled"));

        assertThat(log.lines()).containsExactly("WARN low {} disk", "INFO done");
    }

    @Test
    void muffledConditionsAreNotLogged() {
        Handlers.on(Condition.class, condition -> Resolution.muffle()).run(() -> {
            Conditions.warn("w");
            Conditions.inform("m");
        });

        assertThat(log.lines()).isEmpty();
    }

    @Test
    void textCannotForgeALogLine() {
        Conditions.warn(
                "a\r\nERROR b\t" + (char) 0x1b + (char) 0x2028 + (char) 0x202e + (char) 0x2066 + (char) 0x2069 + "é");

        assertThat(log.lines()).containsExactly("WARN a\\r\\nERROR b\\t\\u001b\\u2028\\u202e\\u2066\\u2069é");
    }

    @Test
    void aConditionWithoutUsableTextIsNamedByItsClass() {
        class Broken implements Warning {
            @Override
            public String message() {
                throw new IllegalStateException();
            }
        }
        record Silent(String message) implements Warning {}

        Conditions.warn(new Broken());
        Conditions.warn(new Silent(null));

        assertThat(log.lines())
                .containsExactly("WARN Broken (its message failed with IllegalStateException)", "WARN Silent");
    }

    @Test
    void anErrorThatNobodyHandlesIsThrownAsTheSameObject() {
        var error = new IOException("gone");

        assertThatThrownBy(() -> Conditions.stop(error)).isSameAs(error);
        assertThatThrownBy(() -> Conditions.recoverable(String.class, error)).isSameAs(error);
        assertThatThrownBy(() -> Conditions.stop("text"))
                .isExactlyInstanceOf(ConditionException.class)
                .hasMessage("text");
    }

    @Test
    void aPlainCatchGetsAnErrorThatIsBoundForAnExitingHandler() {
        String result = TryCatch.of(() -> {
                    try {
                        return Conditions.<String>stop("bad");
                    } catch (ConditionException e) {
                        return "caught";
                    }
                })
                .on(Exception.class, e -> "handled")
                .call();

        assertThat(result).isEqualTo("caught");
    }

    @Test
    void aStrictBlockTurnsAWarningIntoAnErrorThatGivesItBack() {
        Warning warning = Warning.of("odd");

        var error = catchThrowableOfType(
                WarningException.class,
                () -> Conditions.warningsAsErrors(() -> {
                    Conditions.inform("fine");
                    Conditions.warn(warning);
                }));

        assertThat(error).hasMessage("odd");
        assertThat(error.warning()).isSameAs(warning);
        assertThat(log.lines()).containsExactly("INFO fine");
    }

    @Test
    void anErrorCannotBeMuffled() {
        var error = new ConditionException("bad");

        assertThatThrownBy(() ->
                        Handlers.on(Exception.class, e -> Resolution.muffle()).run(() -> Conditions.stop(error)))
                .hasMessage("An error cannot be muffled. No restarts are available.")
                .satisfies(thrown -> assertThat(thrown.getSuppressed()).containsExactly(error));
    }

    @Test
    void aHandlerMustReturnOneOfTheResolutions() {
        assertThatThrownBy(() -> Handlers.on(Progress.class, p -> null).run(() -> Conditions.signal(new Progress("x"))))
                .hasMessage(
                        "A calling handler for Progress returned null. Return Resolution.decline() to pass the condition on.");
        assertThatThrownBy(() -> Handlers.on(Progress.class, p -> new Resolution() {})
                        .run(() -> Conditions.signal(new Progress("x"))))
                .hasMessage("A calling handler for Progress returned a Resolution of its own."
                        + " Return Resolution.decline() to pass the condition on.");
    }

    @Test
    void resolutionsCanBeComparedInTestsOfHandlers() {
        assertThat(Resolution.useValue(1))
                .isEqualTo(Resolution.restart("useValue", 1))
                .hasSameHashCodeAs(Resolution.useValue(1))
                .isNotEqualTo(Resolution.useValue(2))
                .isNotEqualTo(Resolution.restart("other", 1))
                .hasToString("useValue");
        assertThat(Resolution.muffle()).isNotEqualTo(Resolution.restart("muffle"));
        assertThat(Resolution.restart("decline")).isNotEqualTo(Resolution.decline());
    }
}
