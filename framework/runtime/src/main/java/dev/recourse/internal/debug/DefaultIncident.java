package dev.recourse.internal.debug;

import dev.recourse.Incident;
import dev.recourse.Incident.Offer;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.diagnostics.UnwoundCalls;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Values;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.Texts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Incident}. */
public record DefaultIncident(
        Exception error, String message, List<StackTraceElement> calls, List<Frame> frames, List<Offer> restarts)
        implements Incident {

    private record Shown(String method, Map<String, String> arguments) implements Frame {}

    private record Offered(Restart<?> restart) implements Offer {
        @Override
        public String name() {
            return restart.name();
        }

        @Override
        public Optional<Class<?>> valueType() {
            return Optional.ofNullable(restart.valueType());
        }

        @Override
        public @Nullable Object valueOf(String text) {
            return TypedValues.read(text, restart);
        }

        @Override
        public boolean accepts(@Nullable Object... arguments) {
            return restart.refuse(arguments) == null;
        }
    }

    static DefaultIncident of(Signal signal) {
        Exception error = (Exception) signal.condition();
        Secrets secrets = UnwoundCalls.secretsOf(error);
        List<Offer> restarts = RestartRegistry.available().stream()
                .<Offer>map(name -> new Offered(
                        Objects.requireNonNull(RestartRegistry.find(name)).restart()))
                .toList();
        List<Frame> frames = UnwoundCalls.framesOf(error).stream()
                .map(frame -> show(frame, secrets))
                .toList();
        return new DefaultIncident(
                error,
                secrets.line(Texts.of(error)),
                StackFrames.compact(StackFrames.stackOf(signal)),
                frames,
                restarts);
    }

    private static Frame show(CallFrame frame, Secrets secrets) {
        Map<String, String> arguments = new LinkedHashMap<>();
        frame.arguments().forEach(each -> arguments.put(each.name(), Texts.oneLine(Values.render(each, secrets))));
        return new Shown(secrets.line(frame.method()), Collections.unmodifiableMap(arguments));
    }

    /** Without the error, whose own text is not masked. */
    @Override
    public String toString() {
        return error.getClass().getName() + ": " + message;
    }
}
