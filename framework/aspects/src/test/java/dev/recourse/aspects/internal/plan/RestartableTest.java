package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.annotation.Restartable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RestartableTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();

    static class Service extends Recording {
        @Restartable
        Optional<Integer> parse(String text) {
            events.add(String.join(" ", Restarts.available()));
            return Optional.of(events.size() > 1 ? 2 : Integer.parseInt(text));
        }

        @Restartable
        void nothing() {
            raise(new IOException());
        }

        @Restartable
        @Nullable
        String nullable() {
            return raise(new IOException());
        }

        @Restartable(name = "useValue")
        int count() {
            return raise(new IOException()).length();
        }

        @Restartable(name = "giveUp")
        List<String> names() {
            return List.of(raise(new IOException()));
        }

        @Restartable(name = "repair", handler = "repair")
        String read(String raw) {
            return raise(new IOException());
        }

        String repair(String raw) {
            return "text " + raw;
        }

        String repair(int width, String raw) {
            return "width " + width + " " + raw;
        }

        String repair(int width) {
            return "only width";
        }

        String repair(Number any, String raw) {
            return "number " + any;
        }
    }

    private Object choosing(Resolution choice, String method, Object... arguments) {
        return Handlers.on(Exception.class, e -> choice).call(() -> calls.run(service, method, arguments));
    }

    @Test
    void skipReturnsEmpty() {
        assertThat(choosing(Resolution.skip(), "parse", "x")).isEqualTo(Optional.empty());
        assertThat(service.events).containsExactly("useValue retry skip");
    }

    @Test
    void retryCallsTheMethodAgain() {
        assertThat(choosing(Resolution.retry(), "parse", "x")).isEqualTo(Optional.of(2));
    }

    @Test
    void useValueTakesWhatTheMethodMayReturn() {
        assertThat(choosing(Resolution.useValue(3), "count")).isEqualTo(3);
        assertThat(choosing(Resolution.useValue(null), "nothing")).isNull();
        assertThat(choosing(Resolution.useValue(null), "nullable")).isNull();
        assertThatThrownBy(() -> choosing(Resolution.useValue(null), "count"))
                .hasMessage("The restart useValue takes a value of type int, but got null. Available: useValue.");
    }

    @Test
    void aNamedRestartWithoutAHandlerReturnsEmpty() {
        assertThat(choosing(Resolution.restart("giveUp"), "names")).isEqualTo(List.of());
        assertThatThrownBy(() -> choosing(Resolution.restart("giveUp", 1), "names"))
                .hasMessage("The restart giveUp takes no arguments, but got 1. Available: giveUp.");
    }

    @Test
    void theArgumentsOfANamedRestartSelectTheOverload() {
        assertThat(choosing(Resolution.restart("repair"), "read", "raw")).isEqualTo("text raw");
        assertThat(choosing(Resolution.restart("repair", "given"), "read", "raw"))
                .isEqualTo("text given");
        assertThat(choosing(Resolution.restart("repair", 4), "read", "raw")).isEqualTo("width 4 raw");
        assertThat(choosing(Resolution.restart("repair", 4.5), "read", "raw")).isEqualTo("number 4.5");
        assertThat(choosing(Resolution.restart("repair", null, "given"), "read", "raw"))
                .isEqualTo("number null");
    }

    @Test
    void argumentsThatFitNoOverloadAreRefusedAtOnce() {
        assertThatThrownBy(() -> choosing(Resolution.restart("repair", true, null), "read", "raw"))
                .hasMessage(
                        "The restart repair takes (int) or (Number) or (int, String) or (Number, String) or () or (String), but got (Boolean, null). Available: repair.");
    }
}
