package dev.recourse.test;

import static dev.recourse.test.RecourseAssertions.assertThat;
import static dev.recourse.test.RecourseAssertions.assertThatBlock;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.VoidBlock;
import dev.recourse.Warning;
import dev.recourse.test.Runway.Surveyed;
import dev.recourse.test.Runway.Unlit;
import java.io.IOException;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class OutcomeAssertTest {
    private static final String GOT = ", but got:\n  - Unlit: 100%s\n  - Surveyed: done";

    private final IOException error = new IOException("bad");
    private final Outcome<String> quiet = Outcome.of("value");
    private final Outcome<String> failed = Outcome.failed(error);
    private final Outcome<Void> deferred = Conditions.capture(() -> Runway.validate("x", "y"));
    private final Outcome<String> noisy = Conditions.capture(() -> {
        Conditions.warn(new Unlit("100%s"));
        Conditions.inform(new Surveyed("done"));
        return "value";
    });

    private static void fails(ThrowingCallable assertion, String message) {
        assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessage(message);
    }

    @Test
    void whatHoldsPasses() {
        assertThat(quiet).hasNoError().hasValue("value").hasNoWarnings().hasNoMessages();
        assertThat(noisy)
                .hasWarning(Unlit.class)
                .hasWarning("100%s")
                .hasMessage(Surveyed.class)
                .hasMessage("done");
        assertThat(noisy).warnings().containsExactly(new Unlit("100%s"));
        assertThat(noisy).messages().containsExactly(new Surveyed("done"));
        assertThat(failed).hasError(IOException.class).hasNoWarnings().error().isSameAs(error);
        assertThat(deferred).hasDeferredErrors().deferredErrors().hasSize(2);
    }

    @Test
    void aFailureListsWhatWasSignalled() {
        fails(() -> assertThat(noisy).hasNoWarnings(), "Expected no warnings" + GOT);
        fails(() -> assertThat(noisy).hasNoMessages(), "Expected no messages" + GOT);
        fails(() -> assertThat(noisy).hasWarning("done"), "Expected the warning \"done\"" + GOT);
        fails(() -> assertThat(noisy).hasMessage("don"), "Expected the message \"don\"" + GOT);
        fails(() -> assertThat(noisy).as("row 7").error(), "[row 7] Expected an error of type Exception" + GOT);
        fails(
                () -> assertThat(quiet).hasWarning(Unlit.class),
                "Expected a warning of type Unlit, but nothing was signalled.");
        fails(
                () -> assertThat(quiet).hasMessage(Surveyed.class),
                "Expected a message of type Surveyed, but nothing was signalled.");
        fails(
                () -> assertThat(failed).hasDeferredErrors(),
                "Expected an error of type DeferredErrorsException, but got:\n  - IOException: bad");
    }

    @Test
    void valuesAndDeferredErrorsAreComparedExactly() {
        assertThatThrownBy(() -> assertThat(quiet).hasValue("other"))
                .hasMessageContainingAll("[value]", "expected: \"other\"");
        assertThatThrownBy(() -> assertThat(deferred).as("file").hasDeferredErrors("bad length y", "bad length x"))
                .hasMessageStartingWith("[file: deferred errors]");
    }

    @Test
    void anErrorThatWasNotExpectedFailsOtherAssertions() {
        assertThatThrownBy(() -> assertThat(failed).hasNoWarnings())
                .hasMessage("Expected no error, but got:\n  - IOException: bad")
                .hasCause(error);
        fails(() -> assertThat(failed).hasValue(null), "Expected no error, but got:\n  - IOException: bad");
    }

    @Test
    void aLongListIsCut() {
        VoidBlock<RuntimeException> many = () -> IntStream.range(0, 22).forEach(i -> Conditions.warn("w" + i));

        assertThatThrownBy(() -> assertThatBlock(many).hasNoWarnings())
                .hasMessageEndingWith("  - Warning: w19\n  ... and 2 more");
    }

    @Test
    void handlersComeBeforeTheOutcome() {
        assertThatBlock(Handlers.on(Unlit.class, unlit -> Resolution.muffle()), () -> {
                    Runway.length("900");
                    Conditions.warn("other");
                })
                .warnings()
                .containsExactly(Warning.of("other"));
    }
}
