package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CaptureTest {
    record Progress(String message) implements Condition {}

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final Watcher watcher = new Watcher();

    private static String work() {
        Conditions.inform("started");
        Conditions.warn("odd");
        Conditions.signal(new Progress("half"));
        return "done";
    }

    @Test
    void warningsAndMessagesAreKeptInOrderAndMuffledWhileOtherConditionsGoOn() {
        Instant before = Instant.now();

        Outcome<String> outcome = watcher.named("h").call(() -> Conditions.capture(CaptureTest::work));

        assertThat(outcome.value()).isEqualTo("done");
        assertThat(outcome.error()).isEmpty();
        assertThat(outcome.warnings()).containsExactly(Warning.of("odd"));
        assertThat(outcome.messages()).containsExactly(Message.of("started"));
        assertThat(outcome.occurrences()).extracting(Occurrence::message).containsExactly("started", "odd", "half");
        assertThat(outcome.occurrences().get(2)).hasToString("Progress: half");
        assertThat(outcome.occurrences().get(0).time()).isAfterOrEqualTo(before);
        assertThat(outcome).hasToString("Outcome[value=done, warnings=1, messages=1]");
        assertThat(watcher.seen).containsExactly("h:half");
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void anErrorEndsTheBlockAndIsItsLastOccurrence() {
        var error = new IOException("gone");

        for (Block<String, IOException> failing :
                List.<Block<String, IOException>>of(() -> fail(error), () -> Conditions.stop(error))) {
            Outcome<String> outcome = Conditions.capture(() -> work() + failing.call());

            assertThat(outcome.value()).isNull();
            assertThat(outcome.error()).containsSame(error);
            assertThat(outcome.occurrences())
                    .extracting(Occurrence::message)
                    .containsExactly("started", "odd", "half", "gone");
            assertThat(outcome.count(Exception.class)).isEqualTo(1);
        }
    }

    @Test
    void anErrorThatTheBlockCatchesItselfIsNotRecorded() {
        assertThat(Conditions.capture(() -> catchThrowable(() -> Conditions.stop("bad")))
                        .occurrences())
                .isEmpty();
    }

    @Test
    void callsAreTheApplicationsFramesBelowTheScope() {
        Outcome<String> outcome = watcher.named("outer").call(() -> Conditions.capture(CaptureTest::nested));

        Occurrence warning = outcome.occurrences().get(1);
        assertThat(warning.calls()).extracting(StackTraceElement::getMethodName).containsExactly("work", "nested");
        assertThat(warning.call().getFileName()).isEqualTo("CaptureTest.java");
    }

    private static String nested() {
        return TryCatch.of(CaptureTest::work).andFinally(() -> {}).call();
    }

    @Test
    void thousandsOfWarningsAreAllCountedButStacksAreTakenForTheFirstHundred() {
        Outcome<Void> outcome =
                Conditions.capture(() -> IntStream.range(0, 12_000).forEach(i -> Conditions.warn("w")));

        assertThat(outcome.count(Warning.class)).isEqualTo(12_000);
        assertThat(outcome.count(Message.class)).isZero();
        assertThat(outcome.warnings()).hasSize(10_000);
        assertThat(outcome.occurrences().get(99).calls()).isNotEmpty();
        assertThat(outcome.occurrences().get(100).calls()).isEmpty();
    }

    @Test
    void whatWasMuffledIsLoggedIfThereWillBeNoOutcome() {
        Restarts.offer("skip", arguments -> "")
                .run(() -> Conditions.capture(() -> {
                    Conditions.warn("odd");
                    Restarts.invoke("skip");
                }));

        assertThat(log.lines()).containsExactly("WARN A condition could not be passed on: odd");
    }
}
