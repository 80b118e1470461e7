package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Throwables;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/**
 * What a logging scope writes about one condition.
 *
 * @param number its place among the conditions of that scope, from 1
 */
public record LogReport(Signal signal, Secrets secrets, List<String> contexts, long number) {
    /** Writes the log entry, and before that the dump that the entry names. */
    public void write(boolean dump) {
        DefaultDiagnostics settings = DefaultDiagnostics.current();
        Throwable stack =
                signal.isError() || number <= DefaultOccurrence.WITH_STACK ? StackFrames.stackOf(signal) : null;
        List<StackTraceElement> calls = stack == null ? List.of() : StackFrames.compact(stack);
        LogEntry brief = LogEntry.brief(signal, secrets);
        Optional<Path> file = dump
                ? Dumps.write(settings, brief.at(contexts, calls, Optional.empty()), signal, secrets)
                : Optional.empty();
        LogEntry entry = brief.at(contexts, calls, file);
        LoggingEventBuilder event = entry.publish(Log.at(level())).addKeyValue("recourse.number", number);
        if (settings.fullStack() && stack != null) {
            Throwable full = signal.condition() instanceof Throwable error ? Throwables.forLog(error, secrets) : stack;
            event.setCause(full).log("{}", headline(entry));
        } else {
            event.log("{}", headline(entry) + compactStack(calls));
        }
    }

    private Level level() {
        if (signal.isError()) {
            return Level.ERROR;
        }
        return signal.isWarning() ? Level.WARN : Level.INFO;
    }

    private String headline(LogEntry entry) {
        return entry.headline()
                + (contexts.isEmpty() ? "" : " [" + String.join(" > ", contexts) + "]")
                + entry.dump().map(file -> " (dump: " + file + ")").orElse("");
    }

    private String compactStack(List<StackTraceElement> calls) {
        StringBuilder text = new StringBuilder();
        calls.forEach(call -> text.append("\n\tat ").append(StackFrames.text(call)));
        if (signal.condition() instanceof Throwable error) {
            Throwables.chain(error).stream()
                    .skip(1)
                    .forEach(cause -> text.append("\n\tcaused by ").append(Throwables.headline(cause, secrets)));
        }
        return text.toString();
    }
}
