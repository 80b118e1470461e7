package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TryCatchTest {
    private final List<String> trace = new ArrayList<>();

    @Test
    void successStepsAndThenCleanupsRunInTheOrderAdded() {
        String result = TryCatch.of(() -> "a")
                .andFinally(() -> trace.add("first cleanup"))
                .onSuccess(value -> value + "b")
                .onSuccess(value -> {
                    trace.add("success");
                    return value + "c";
                })
                .andFinally(() -> trace.add("second cleanup"))
                .call();

        assertThat(result).isEqualTo("abc");
        assertThat(trace).containsExactly("success", "first cleanup", "second cleanup");
    }

    @Test
    void successDoesNotRunAfterAHandler() throws IOException {
        assertThat(TryCatch.of(() -> fail(new IOException()))
                        .on(IOException.class, e -> "handled")
                        .onSuccess(value -> "success")
                        .call())
                .isEqualTo("handled");
    }

    @Test
    void successIsOutsideTheProtectionOfTheHandlers() {
        assertThatThrownBy(TryCatch.of(() -> "a")
                        .on(Exception.class, e -> "handled")
                        .onSuccess(value -> Conditions.stop("late"))::call)
                .hasMessage("late");
    }

    @Test
    void aCheckedExceptionFromAHandlerArrivesUnwrapped() {
        var translated = new IOException();

        assertThatThrownBy(
                        TryCatch.of(() -> fail(new IOException())).on(IOException.class, e -> fail(translated))::call)
                .isSameAs(translated);
    }

    @Test
    void addingAHandlerLeavesTheOriginalAsItWas() {
        TryCatch<Void, RuntimeException> bare = TryCatch.of(() -> Conditions.defer("bad"));

        bare.on(Exception.class, e -> null)
                .andFinally(() -> trace.add("cleanup"))
                .run();

        assertThatThrownBy(bare::run).hasMessage("bad");
        assertThat(trace).containsExactly("cleanup");
    }
}
