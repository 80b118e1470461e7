package dev.recourse.diagnostics;

import static dev.recourse.diagnostics.Failures.thrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.recourse.Conditions;
import dev.recourse.Debugger;
import dev.recourse.Restarts;
import dev.recourse.internal.Advised;
import dev.recourse.internal.debug.ConsoleDebugger;
import dev.recourse.internal.debug.Terminal;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleDebuggerTest {
    private static final Duration PATIENT = Duration.ofSeconds(30);
    private static final Duration HASTY = Duration.ofMillis(30);

    private final IOException error = new IOException("bad hunter2");

    private Object parse(Debugger debugger, Class<?> type) {
        return debugger.call(() -> Advised.method("Parser.parse(int, String)", "line", 7, "token", "hunter2")
                .restartable(type)
                .failWith(error));
    }

    @Test
    void showsFramesArgumentsAndAMenuAndReadsAValue() {
        error.setStackTrace(new StackTraceElement[] {new StackTraceElement("a.Parser", "parse", "Parser.java", 3)});
        Keyboard keyboard = new Keyboard("1", " 42 ");

        assertThat(parse(keyboard.debugger(PATIENT), int.class)).isEqualTo(42);
        assertThat(keyboard.screen())
                .isEqualTo(
                        "\nUnhandled error on thread " + Thread.currentThread().getName() + """

                java.io.IOException: bad ***
                    at a.Parser.parse(Parser.java:3)
                In Parser.parse(int, String)
                    line = 7
                    token = ***
                Restarts for bad ***:
                  1: useValue (int)
                  2: skip
                  3: retry
                  0: none; throw the error
                Selection: Value (int):\s""");
    }

    @Test
    void mistakesAreExplainedAndAskedAgain() {
        Keyboard keyboard = new Keyboard("", "4", "1 x", "1 null", "2 x", "3", "2");

        assertThat(parse(keyboard.debugger(PATIENT), int.class)).isEqualTo("skipped");
        assertThat(keyboard.screen()).contains("""
                Selection: Enter a number from 0 to 3.
                Selection: Enter a number from 0 to 3.
                Selection: That cannot be read as int.
                Selection: That cannot be read as int.
                Selection: This restart takes other arguments.
                Selection:\s
                Unhandled error""");
    }

    @Test
    void valuesOfCommonTypesCanBeTyped() {
        for (Object value : List.of(
                "zürich airport",
                1.5,
                7L,
                true,
                false,
                'c',
                new BigDecimal("1.50"),
                BigInteger.TEN,
                DayOfWeek.MONDAY,
                LocalDate.of(2026, 1, 5),
                new UUID(1, 2))) {
            assertThat(parse(new Keyboard("1 " + value).debugger(PATIENT), value.getClass()))
                    .isEqualTo(value);
        }
        assertThat(parse(new Keyboard("1 null").debugger(PATIENT), Thread.class))
                .isNull();
    }

    @Test
    void contentOfAnOptionalCanBeTyped() {
        var restarts =
                new RestartScope<>(List.of(StandardRestarts.useValue(Optional.class, false, Integer.class)), this);

        assertThat(new Keyboard("1 5")
                        .debugger(PATIENT)
                        .call(() -> Advised.method("a()").with(restarts).failWith(error)))
                .isEqualTo(Optional.of(5));
    }

    @ParameterizedTest
    @CsvSource({
        "boolean, ture, That cannot be read as boolean.",
        "java.lang.Boolean, ture, That cannot be read as Boolean.",
        "java.time.LocalDate, soon, That cannot be read as LocalDate.",
        "char, ab, That cannot be read as char.",
        "java.lang.Thread, x, That cannot be read as Thread."
    })
    void textThatIsNoValueIsRefusedAndZeroThrowsTheError(Class<?> type, String text, String refusal) {
        Keyboard keyboard = new Keyboard("1 " + text, "0");

        assertThatThrownBy(() -> parse(keyboard.debugger(PATIENT), type)).isSameAs(error);
        assertThat(keyboard.screen()).endsWith("Selection: " + refusal + "\nSelection: ");
    }

    @Test
    void textAfterTheNumberIsTheArgumentOfANamedRestart() throws IOException {
        Object result = new Keyboard("1 other file")
                .debugger(PATIENT)
                .call(() -> Restarts.<Object>offer("reopen", arguments -> "opened " + arguments[0])
                        .call(() -> Conditions.stop(error)));

        assertThat(result).isEqualTo("opened other file");
    }

    @Test
    void timesOutAndIgnoresWhatWasTypedBeforeTheQuestion() {
        Keyboard early = new Keyboard();
        early.type("2");
        Keyboard halfway = new Keyboard("1");

        for (Keyboard keyboard : List.of(early, halfway)) {
            assertThatThrownBy(() -> parse(keyboard.debugger(HASTY), int.class)).isSameAs(error);
            assertThat(keyboard.screen()).endsWith(": \nNo answer in time; the error is thrown.\n");
        }
    }

    @Test
    void declinesWithoutATerminal() {
        assumeTrue(Terminal.system() == null, "the tests run in a terminal");

        assertThatThrownBy(() -> parse(Debugger.console(), int.class)).isSameAs(error);
    }

    @Test
    void declinesWhenTheTerminalIsGone() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        var terminal = new Terminal(closed, OutputStream.nullOutputStream(), StandardCharsets.UTF_8);

        assertThatThrownBy(() -> parse(new ConsoleDebugger(() -> terminal, PATIENT), int.class))
                .isSameAs(error);
    }

    @Test
    void interruptDeclinesAndIsKept() {
        Thread.currentThread().interrupt();

        Throwable thrown = thrownBy(() -> parse(new Keyboard("2").debugger(PATIENT), int.class));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isSameAs(error);
    }

    @Test
    void oneThreadAtATimeHasTheTerminal() throws Exception {
        Keyboard first = new Keyboard();
        Keyboard second = new Keyboard("2");
        Future<Object> waiting = CompletableFuture.supplyAsync(() -> parse(first.debugger(PATIENT), int.class));
        while (!first.screen().endsWith("Selection: ") && !waiting.isDone()) {
            Thread.sleep(5);
        }

        Throwable turnMissed = thrownBy(() -> parse(second.debugger(HASTY), int.class));
        first.type("1 5");

        assertThat(waiting.get()).isEqualTo(5);
        assertThat(turnMissed).isSameAs(error);
        assertThat(second.screen()).isEmpty();
        assertThat(parse(second.debugger(PATIENT), int.class)).isEqualTo("skipped");
    }
}
