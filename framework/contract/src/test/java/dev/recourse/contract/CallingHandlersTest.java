package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Condition;
import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CallingHandlersTest extends Contract {
    record Tick(String message) implements Condition {}

    @Test
    void voidHandlersObserveTheirOwnKindAtTheSignalPointAndTheSearchGoesOn() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnWarning("warned")
            @OnMessage("informed")
            public void run() {
                Conditions.warn("smoke");
                events.add("between");
                Conditions.inform("note");
            }

            private void warned(Warning warning) {
                events.add("warning " + warning.message());
            }

            private void informed(Message message) {
                events.add("message " + message.message());
            }
        });

        assertThat(signalledBy(service)).containsExactly("smoke", "note");
        assertThat(events).containsExactly("warning smoke", "between", "message note");
    }

    @Test
    void handlersAreAskedInTheOrderWrittenUntilOneDecides() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnCondition("declines")
            @OnWarning("muffles")
            @OnWarning("late")
            public void run() {
                Conditions.warn("smoke");
            }

            private Resolution declines() {
                events.add("declines");
                return Resolution.decline();
            }

            private Resolution muffles() {
                events.add("muffles");
                return Resolution.muffle();
            }

            private void late() {
                events.add("late");
            }
        });

        assertThat(signalledBy(service)).isEmpty();
        assertThat(events).containsExactly("declines", "muffles");
    }

    @Test
    void onSelectsTypes() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnWarning(value = "warned", on = Smoke.class)
            @OnMessage(value = "informed", on = Progress.class)
            @OnCondition(value = "ticked", on = Tick.class)
            public void run() {
                Conditions.warn("draught");
                Conditions.inform("note");
                Conditions.signal(new Tick("tick"));
                Conditions.inform(new Progress("step"));
                Conditions.warn(new Smoke("smoke"));
            }

            private void warned() {
                events.add("warned");
            }

            private void informed() {
                events.add("informed");
            }

            private void ticked() {
                events.add("ticked");
            }
        });

        assertThat(signalledBy(service)).containsExactly("draught", "note", "tick", "step", "smoke");
        assertThat(events).containsExactly("ticked", "informed", "warned");
    }

    @Test
    void exitUnwindsTheMethodAndTheHandlerGivesTheResult() {
        Function<Runnable, String> service = advise(new Function<Runnable, String>() {
            @Override
            @OnWarning(value = "warned", exit = true)
            @OnMessage(value = "informed", exit = true)
            @OnCondition(value = "ticked", exit = true)
            public String apply(Runnable work) {
                work.run();
                return "went on";
            }

            private String warned(Warning warning) {
                return "warning " + warning.message();
            }

            private String informed(Message message) {
                return "message " + message.message();
            }

            private String ticked(Tick tick) {
                return "condition " + tick.message();
            }
        });

        assertThat(service.apply(() -> Conditions.warn("smoke"))).isEqualTo("warning smoke");
        assertThat(service.apply(() -> Conditions.inform("note"))).isEqualTo("message note");
        assertThat(service.apply(() -> Conditions.signal(new Tick("tick")))).isEqualTo("condition tick");
    }

    @Test
    void siblingsNeverSeeWhatAHandlerRaises() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnMessage("escalate")
            @OnWarning("sibling")
            public void run() {
                Conditions.inform("note");
            }

            private Resolution escalate() {
                Conditions.warn("raised");
                return Resolution.muffle();
            }

            private void sibling() {
                events.add("sibling");
            }
        });

        assertThat(signalledBy(service)).containsExactly("raised");
        assertThat(events).isEmpty();
    }

    @Test
    void thrownErrorIsSeenOnceHoweverManyScopesItPasses() {
        Runnable inner = advise(new Runnable() {
            @Override
            @Restartable
            public void run() {
                throw failure;
            }
        });
        Consumer<Runnable> outer = advise(new Consumer<Runnable>() {
            @Override
            @OnCondition("observe")
            public void accept(Runnable work) {
                work.run();
            }

            private void observe(Exception error) {
                events.add("skip on offer: " + Restarts.isAvailable("skip"));
            }
        });

        assertThatThrownBy(() -> outer.accept(inner)).isSameAs(failure);
        assertThatThrownBy(() -> outer.accept(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(events).containsExactly("skip on offer: true", "skip on offer: false");
    }
}
