package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import org.junit.jupiter.api.Test;

class SignalOnEntryTest extends Contract {
    @Test
    void conditionsAreSignalledBeforeTheBodyWhereItsOwnHandlersSeeThem() {
        Runnable service = advise(new Runnable() {
            @Override
            @WithWarning("first")
            @WithWarning(text = "second")
            @WithMessage("third")
            @WithMessage(text = "fourth")
            @OnWarning("warned")
            @OnMessage("informed")
            public void run() {
                events.add("body");
            }

            private void warned(Warning warning) {
                events.add("warning " + warning.message());
            }

            private void informed(Message message) {
                events.add("message " + message.message());
            }
        });

        assertThat(signalledBy(service)).hasSize(4);
        assertThat(events)
                .containsExactly("warning first", "warning second", "message third", "message fourth", "body");
    }

    @Test
    void frequencyIsCountedAcrossInstances() {
        class Chatty implements Runnable {
            @Override
            @WithWarning(text = "warning once", frequency = "once")
            @WithWarning(text = "warning each nanosecond", frequency = "1ns")
            @WithMessage(text = "message daily", frequency = "1d")
            @WithMessage(text = "message always", frequency = "always")
            public void run() {}
        }
        Runnable first = advise(new Chatty());
        Runnable second = advise(new Chatty());

        assertThat(signalledBy(first)).hasSize(4);
        assertThat(signalledBy(second)).containsExactly("warning each nanosecond", "message always");
    }
}
