package dev.recourse.internal.diagnostics;

import dev.recourse.LoggedCondition;
import dev.recourse.Severity;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.util.Texts;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slf4j.spi.LoggingEventBuilder;

/** The one implementation of {@link LoggedCondition}. */
public record LogEntry(
        Instant time,
        Severity severity,
        String type,
        String message,
        List<String> context,
        List<StackTraceElement> calls,
        String thread,
        Optional<Path> dump)
        implements LoggedCondition {

    /** An entry without context or frames. */
    public static LogEntry brief(Signal signal, Secrets secrets) {
        return new LogEntry(
                Instant.now(),
                signal.severity(),
                signal.condition().getClass().getName(),
                secrets.line(Texts.of(signal.condition())),
                List.of(),
                List.of(),
                secrets.line(Thread.currentThread().getName()),
                Optional.empty());
    }

    LogEntry at(List<String> contexts, List<StackTraceElement> frames, Optional<Path> file) {
        return new LogEntry(time, severity, type, message, contexts, frames, thread, file);
    }

    /** The message, after the class if this is an error. */
    public String headline() {
        return severity == Severity.ERROR ? type + ": " + message : message;
    }

    /** Adds this to the recent conditions, and its fields to a log event. */
    public LoggingEventBuilder publish(LoggingEventBuilder event) {
        DefaultDiagnostics.current().buffer().add(this);
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("recourse.severity", severity.name().toLowerCase(Locale.ROOT));
        fields.put("recourse.type", type);
        fields.put("recourse.message", message);
        if (!context.isEmpty()) {
            fields.put("recourse.context", String.join(" > ", context));
        }
        if (!calls.isEmpty()) {
            fields.put("recourse.call", StackFrames.text(calls.get(0)));
        }
        dump.ifPresent(file -> fields.put("recourse.dump", file.toString()));
        LoggingEventBuilder filled = event;
        for (Map.Entry<String, String> field : fields.entrySet()) {
            filled = filled.addKeyValue(field.getKey(), field.getValue());
        }
        return filled;
    }
}
