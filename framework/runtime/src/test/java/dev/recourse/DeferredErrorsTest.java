package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DeferredErrorsTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private static DeferredErrorsException errorsOf(int max, Block<?, ?> block) {
        return catchThrowableOfType(DeferredErrorsException.class, () -> Conditions.deferErrors(max, block));
    }

    private static String defer(String... texts) {
        Stream.of(texts).forEach(Conditions::defer);
        return "end";
    }

    private static List<String> texts(Throwable errors) {
        return ((DeferredErrorsException) errors)
                .errors().stream().map(Exception::getMessage).toList();
    }

    @Test
    void theBlockGoesOnAndThenThrowsAllItsErrorsWithItsValue() {
        DeferredErrorsException errors = errorsOf(10, () -> defer("a", "b\nc"));

        assertThat(errors).hasMessage("2 errors occurred:\n  - a\n  - b\\nc");
        assertThat(texts(errors)).containsExactly("a", "b\nc");
        assertThat(errors.value()).isEqualTo("end");
        assertThat(errors.truncated()).isFalse();
        assertThat(errors.occurrences().get(0).calls())
                .extracting(StackTraceElement::getMethodName)
                .contains("defer")
                .doesNotContain("errorsOf");
    }

    @Test
    void aBlockWithoutErrorsReturnsItsValue() {
        assertThat(Conditions.deferErrors(() -> defer())).isEqualTo("end");
    }

    @Test
    void theMessageListsTheFirstTwenty() {
        assertThat(errorsOf(99, () -> defer("a"))).hasMessage("1 error occurred:\n  - a");
        assertThat(errorsOf(99, () -> defer(Collections.nCopies(23, "a").toArray(String[]::new))))
                .hasMessage("23 errors occurred:" + "\n  - a".repeat(20) + "\n  ... and 3 more");
    }

    @Test
    void outsideABlockDeferStopsAndFlushDoesNothing() {
        var error = new IOException();

        Conditions.flushDeferred();

        assertThatThrownBy(() -> Conditions.defer(error)).isSameAs(error);
    }

    @Test
    void flushThrowsWhatTheInnermostBlockHasAndEmptiesIt() {
        DeferredErrorsException outer = errorsOf(10, () -> {
            defer("outer");
            return Conditions.deferErrors(() -> {
                Conditions.flushDeferred();
                defer("inner");
                assertThat(texts(catchThrowable(Conditions::flushDeferred))).containsExactly("inner");
                return "inner end";
            });
        });

        assertThat(texts(outer)).containsExactly("outer");
        assertThat(outer.value()).isEqualTo("inner end");
    }

    @Test
    void ordinaryErrorKeepsWhatWasDeferred() {
        var error = new IOException();

        assertThatThrownBy(() -> Conditions.deferErrors(() -> defer("a") + Conditions.stop(error)))
                .isSameAs(error);

        assertThat(error.getSuppressed())
                .singleElement()
                .extracting(DeferredErrorsTest::texts)
                .isEqualTo(List.of("a"));
    }

    @Test
    void whatWasDeferredIsLoggedWhenARestartLeavesTheBlock() {
        Restarts.offer("skip", arguments -> "")
                .run(() -> Conditions.deferErrors(() -> defer("a") + Restarts.invoke("skip")));

        assertThat(log.lines()).containsExactly("ERROR A failure could not be passed on: 1 error occurred:\\n  - a");
    }

    @Test
    void theLogHasEachDeferredErrorWithItsStackAndWhatItCarries() {
        var error = new IllegalStateException("a", new ArithmeticException("cause"));
        error.addSuppressed(new IllegalArgumentException("cleanup"));

        Restarts.offer("skip", arguments -> "")
                .run(() -> Conditions.deferErrors(() -> {
                    Conditions.defer(error);
                    Restarts.invoke("skip");
                }));

        var logged = log.events().get(0).getThrowableProxy().getSuppressed()[0];
        assertThat(logged.getMessage()).isEqualTo("java.lang.IllegalStateException: a");
        assertThat(logged.getStackTraceElementProxyArray()).hasSameSizeAs(error.getStackTrace());
        assertThat(logged.getCause().getMessage()).isEqualTo("java.lang.ArithmeticException: cause");
        assertThat(logged.getSuppressed()[0].getMessage()).isEqualTo("java.lang.IllegalArgumentException: cleanup");
    }

    @Test
    void atItsLimitTheBlockStopsAndReportsEverythingSoFar() {
        DeferredErrorsException errors = errorsOf(2, () -> defer("a", "b") + fail(new AssertionError("went on")));

        assertThat(texts(errors)).containsExactly("a", "b");
        assertThat(errors.truncated()).isTrue();
        assertThat(errors.value()).isNull();
    }

    @Test
    void whatACleanupDefersAfterTheLimitIsKeptAsSuppressed() {
        var late = new IllegalStateException("late");

        DeferredErrorsException errors =
                errorsOf(1, TryCatch.of(() -> defer("a")).andFinally(() -> Conditions.defer(late))::call);

        assertThat(texts(errors)).containsExactly("a");
        assertThat(errors.getSuppressed()).containsExactly(late);
    }

    @Test
    void theDefaultLimitIsTenThousandAndOnlyTheFirstHundredHaveStacks() {
        var errors = catchThrowableOfType(
                DeferredErrorsException.class,
                () -> Conditions.deferErrors(() -> {
                    var error = new ConditionException("a");
                    IntStream.range(0, 20_000).forEach(i -> Conditions.defer(error));
                }));

        assertThat(errors.errors()).hasSize(10_000);
        assertThat(errors.occurrences().get(99).call()).isNotNull();
        assertThat(errors.occurrences().get(100).call()).isNull();
    }

    @Test
    void aCatchInsideTheBlockCannotHideThatItWasStopped() {
        DeferredErrorsException errors = errorsOf(1, () -> {
            assertThatThrownBy(() -> defer("a")).isInstanceOf(DeferredErrorsException.class);
            assertThatThrownBy(() -> defer("b")).isInstanceOf(DeferredErrorsException.class);
            return "end";
        });

        assertThat(texts(errors)).containsExactly("a");
        assertThat(errors.truncated()).isTrue();
    }

    @Test
    void theLimitMustAllowAnError() {
        assertThatThrownBy(() -> Conditions.deferErrors(0, () -> {})).hasMessage("max must be at least 1, but is 0.");
    }

    @Test
    void anExitingHandlerBetweenDeferAndTheBlockWins() {
        assertThat(Conditions.deferErrors(TryCatch.of(() -> defer("a")).on(Exception.class, e -> "handled")::call))
                .isEqualTo("handled");
    }

    @Test
    void handlersInsideSeeEachErrorAndThoseOutsideSeeThemTogetherOnce() {
        var watcher = new Watcher();

        assertThatThrownBy(() -> watcher.named("outer")
                        .run(() -> Conditions.deferErrors(
                                () -> watcher.named("inner").call(() -> defer("a")))))
                .isInstanceOf(DeferredErrorsException.class);

        assertThat(watcher.seen).containsExactly("inner:a", "outer:1 error occurred:\n  - a");
    }

    @Test
    void deferredErrorsThatAreDeferredAgainAreFlattened() {
        DeferredErrorsException inner = errorsOf(2, () -> defer("b", "c"));

        DeferredErrorsException outer = errorsOf(10, () -> {
            defer("a");
            Conditions.defer(inner);
            return defer("d");
        });

        assertThat(texts(outer)).containsExactly("a", "b", "c", "d");
        assertThat(outer.truncated()).isTrue();
    }

    @Test
    void anInterruptIsNeverDeferred() {
        var interrupt = new InterruptedException();

        assertThatThrownBy(() -> Conditions.deferErrors(() -> Conditions.defer(interrupt)))
                .isSameAs(interrupt);
    }

    @Test
    @SuppressWarnings("BanSerializableRead") // It reads only what it has just written.
    void theErrorsSurviveSerialization() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(errorsOf(10, () -> {
                Conditions.defer(new WarningException(Warning.of("odd")));
                return new Object();
            }));
        }

        var copy = (DeferredErrorsException)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(copy.occurrences()).extracting(Occurrence::message).containsExactly("odd");
        assertThat(((WarningException) copy.errors().get(0)).warning()).isEqualTo(Warning.of("odd"));
    }
}
