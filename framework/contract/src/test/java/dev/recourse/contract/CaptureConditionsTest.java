package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CaptureConditionsTest extends Contract {
    private final Function<Runnable, Outcome<String>> service = advise(new Function<Runnable, Outcome<String>>() {
        @Override
        @CaptureConditions
        public Outcome<String> apply(Runnable work) {
            Conditions.inform("started");
            work.run();
            return Conditions.capture(() -> {
                Conditions.warn("of its own");
                return "done";
            });
        }
    });

    @Test
    void whatWasSignalledIsMergedIntoTheOutcomeAndMuffled() {
        List<Outcome<String>> outcomes = new ArrayList<>();

        List<String> leaked = signalledBy(() -> outcomes.add(service.apply(() -> Conditions.warn("smoke"))));

        assertThat(leaked).isEmpty();
        assertThat(outcomes.get(0).value()).isEqualTo("done");
        assertThat(outcomes.get(0).occurrences())
                .extracting(Occurrence::message)
                .containsExactly("started", "smoke", "of its own");
    }

    @Test
    void errorEndsTheMethodAndBecomesTheOutcomesError() {
        Outcome<String> outcome = service.apply(() -> {
            throw failure;
        });

        assertThat(outcome.error()).containsSame(failure);
        assertThat(outcome.messages()).extracting(Message::message).containsExactly("started");
    }

    @Test
    void cancellationStillLeaves() {
        CancellationException cancelled = new CancellationException();

        assertThatThrownBy(() -> service.apply(() -> Conditions.stop(cancelled)))
                .isSameAs(cancelled);
    }

    @Test
    void occurrenceNamesTheMethodsAsTheyWereWritten() {
        Occurrence smoke =
                service.apply(CaptureConditionsTest::smoulder).occurrences().get(1);

        // A bridge method repeats a name.
        assertThat(smoke.calls().stream().map(StackTraceElement::getMethodName).distinct())
                .containsExactly("smoulder", "apply");
    }

    private static void smoulder() {
        Conditions.warn("smoke");
    }
}
