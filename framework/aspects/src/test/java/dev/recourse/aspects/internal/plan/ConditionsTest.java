package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Condition;
import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Occurrence;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Sensitive;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.util.CallFrame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();

    interface Minor {}

    record Small(String message) implements Warning, Minor {}

    record Progress(String message) implements Condition {}

    static class Service extends Recording {
        @MuffleWarnings(Minor.class)
        @MuffleWarnings(matching = "b.d")
        @MuffleMessages(types = Condition.class, matching = "^quiet")
        void muffling(Runnable body) {
            body.run();
        }

        @WarningsAsErrors(Small.class)
        @MuffleWarnings(matching = "muffled")
        void strict(Runnable body) {
            body.run();
        }

        @OnMessage("message")
        @OnCondition("any")
        @OnWarning("warning")
        void handling(Runnable body) {
            body.run();
        }

        @OnCondition(value = "leave", on = Progress.class, exit = true)
        String exiting(String id) {
            Conditions.signal(new Progress("half"));
            return "ok";
        }

        @WithWarning(text = "old")
        @WithMessage(value = "hello", frequency = "once")
        @WithMessage(value = "daily", frequency = "1d")
        @WithMessage(value = "often", frequency = "0s")
        void announced() {
            Conditions.inform("body");
        }

        @WithWarning("old")
        @OnWarning("warning")
        void ownHandler() {}

        @LogConditions(context = "row {row} {pin}")
        void logging(int row, @Sensitive String pin) {
            Conditions.warn("odd");
        }

        void message(Message m) {
            events.add("message " + m.message());
        }

        void any(Object condition) {
            events.add("any");
        }

        Resolution warning(Small w) {
            return Resolution.muffle();
        }

        void warning(Warning w) {
            events.add("warning " + w.message());
        }

        String leave(String id, Progress p) {
            return id + " " + p.message();
        }
    }

    private List<String> escaping(String method, Object... arguments) {
        return Conditions.capture(() -> calls.run(service, method, arguments)).occurrences().stream()
                .map(Occurrence::message)
                .toList();
    }

    @Test
    void onlyConditionsOfTheKindTypeAndTextAreMuffled() {
        assertThat(escaping("muffling", (Runnable) () -> {
                    Conditions.warn(new Small("small"));
                    Conditions.warn("a bad one");
                    Conditions.warn("quiet warning");
                    Conditions.inform("a bad message");
                    Conditions.inform("quiet message");
                }))
                .containsExactly("quiet warning", "a bad message");
    }

    @Test
    void onlyNamedWarningsThatAreNotMuffledBecomeErrors() {
        assertThat(calls.failure(service, "strict", (Runnable) () -> {
                    Conditions.warn("plain");
                    Conditions.warn(new Small("muffled"));
                    Conditions.warn(new Small("small"));
                }))
                .isInstanceOf(WarningException.class)
                .hasMessage("small");
    }

    @Test
    void callingHandlersRunInTheOrderWrittenAndOnlyAResolutionDecides() {
        assertThat(escaping("handling", (Runnable) () -> {
                    Conditions.inform("m");
                    Conditions.warn("w");
                    Conditions.warn(new Small("s"));
                    Conditions.stop("e");
                }))
                .containsExactly("m", "w", "e");
        assertThat(service.events).containsExactly("message m", "any", "any", "warning w", "any", "any");
    }

    @Test
    void anExitingHandlerGivesTheResult() {
        assertThat(calls.run(service, "exiting", "id")).isEqualTo("id half");
    }

    @Test
    void entryConditionsAreSignalledInOrderAsOftenAsTheirFrequencySays() {
        assertThat(escaping("announced")).containsExactly("old", "hello", "daily", "often", "body");
        assertThat(escaping("announced")).containsExactly("old", "often", "body");
        assertThat(Conditions.capture(() -> calls.run(service, "announced")).warnings())
                .containsExactly(Warning.of("old"));
    }

    @Test
    void theMethodsOwnHandlersSeeItsEntryConditions() {
        calls.run(service, "ownHandler");

        assertThat(service.events).containsExactly("warning old");
    }

    @Test
    void aLoggedConditionHasItsContext() {
        assertThat(Recording.logged(() -> calls.run(service, "logging", 3, "4711")))
                .singleElement()
                .asString()
                .startsWith("WARN ")
                .contains("odd", "row 3 ***")
                .doesNotContain("4711");
    }

    @Test
    void scopesDescribeThemselvesForDiagnostics() {
        Runnable describing = () -> service.events.addAll(ScopeStack.top().describe());

        calls.run(service, "handling", describing);
        calls.run(service, "muffling", describing);

        assertThat(service.events)
                .containsExactly(
                        "@OnMessage(\"message\") for Message",
                        "@OnCondition(\"any\") for condition",
                        "@OnWarning(\"warning\") for Small and Warning",
                        "@MuffleWarnings for Minor, @MuffleWarnings for Warning, @MuffleMessages for Condition");
    }

    @Test
    void aCallShowsItsFrame() {
        List<CallFrame> frames = new ArrayList<>();
        Runnable body = () -> frames.add(ScopeStack.top().run().frame());

        calls.run(service, "strict", body);

        assertThat(frames)
                .containsExactly(new CallFrame(
                        Service.class,
                        "Service.strict(Runnable)",
                        List.of(new CallFrame.Argument("body", body, false))));
    }

    @Test
    void theHostsEnvironmentHoldsAlsoForAnEntryCondition() {
        RuntimeSettings strict = new RuntimeSettings() {
            @Override
            public RuntimeSettings.UnhandledWarnings unhandledWarnings() {
                return RuntimeSettings.UnhandledWarnings.ERROR;
            }
        };
        Calls hosted = new Calls(new PlanningContext() {
            @Override
            public RuntimeSettings environment() {
                return strict;
            }
        });

        assertThat(hosted.failure(service, "announced"))
                .isInstanceOf(WarningException.class)
                .hasMessage("old");
    }
}
