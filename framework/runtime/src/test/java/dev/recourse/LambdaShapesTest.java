package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** That these compile is half of the test: no cast, no type argument, and no wider throws clause. */
class LambdaShapesTest {
    private final List<String> seen = new ArrayList<>();

    private int read(String text) throws IOException {
        return text.isEmpty() ? Conditions.stop(new IOException("empty")) : text.length();
    }

    @Test
    void aLambdaThatFitsBothKindsOfBlockKeepsItsValue() throws Exception {
        Outcome<Boolean> captured = Conditions.capture(() -> seen.add("a"));
        boolean deferring = Conditions.deferErrors(() -> seen.add("b"));
        boolean strict = Conditions.warningsAsErrors(() -> seen.add("c"));
        boolean tried = TryCatch.of(() -> seen.add("d")).call();
        Callable<Boolean> task = ConditionContext.capture().wrap(() -> seen.add("e"));

        assertThat(List.of(captured.value(), deferring, strict, tried, task.call()))
                .containsOnly(true);
    }

    @Test
    void aBlockMayOnlyThrowOrStop() {
        Outcome<String> thrown = Conditions.capture(() -> {
            throw new IOException("thrown");
        });
        Outcome<String> stopped = Conditions.capture(() -> Conditions.stop("stopped"));
        Object handled = TryCatch.of(() -> Conditions.stop("handled"))
                .on(ConditionException.class, Exception::getMessage)
                .call();

        assertThat(thrown.error().orElseThrow()).hasMessage("thrown");
        assertThat(stopped.error().orElseThrow()).hasMessage("stopped");
        assertThat(handled).isEqualTo("handled");
    }

    @Test
    void aBlockMayHaveNoValue() {
        Conditions.deferErrors(seen::clear);
        Outcome<Void> outcome = Conditions.capture(() -> Conditions.warn("captured"));
        TryCatch.of(() -> Conditions.inform("handled"))
                .on(Message.class, message -> null)
                .andFinally(() -> seen.add("finally"))
                .run();

        assertThat(outcome.warnings()).containsExactly(Warning.of("captured"));
        assertThat(seen).containsExactly("finally");
    }

    private int readInEveryBlock(String text) throws IOException {
        return Handlers.on(Warning.class, warning -> Resolution.muffle())
                .call(() -> Restarts.offer("zero", arguments -> 0)
                        .call(() -> Conditions.deferErrors(
                                () -> Conditions.warningsAsErrors(() -> TryCatch.of(() -> read(text))
                                        .on(ArithmeticException.class, error -> -1)
                                        .onSuccess(length -> length * 2)
                                        .call()))));
    }

    @Test
    void aCheckedExceptionKeepsItsTypeThroughEveryBlock() throws IOException {
        assertThat(readInEveryBlock("abc")).isEqualTo(6);
        assertThatThrownBy(() -> readInEveryBlock("")).isExactlyInstanceOf(IOException.class);
    }

    @Test
    void anExitingHandlerTakesItsResultTypeFromTheBlock() {
        Optional<Integer> parsed = TryCatch.of(() -> Optional.of(Integer.parseInt("x")))
                .on(NumberFormatException.class, error -> Optional.empty())
                .call();
        double recovered = Handlers.on(ConditionException.class, error -> Resolution.useValue(1.5))
                .call(() -> Conditions.recoverable(double.class, new ConditionException("unknown")));

        assertThat(parsed).isEmpty();
        assertThat(recovered).isEqualTo(1.5);
    }
}
