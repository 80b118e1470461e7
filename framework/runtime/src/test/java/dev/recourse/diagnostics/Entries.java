package dev.recourse.diagnostics;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import dev.recourse.CapturedLog;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads log events as an appender would. */
final class Entries {
    private Entries() {}

    /** The level and the first line of each entry. */
    static List<String> headlines(CapturedLog log) {
        return log.lines().stream()
                .map(line -> line.lines().findFirst().orElseThrow())
                .toList();
    }

    static Map<String, Object> fields(ILoggingEvent event) {
        return event.getKeyValuePairs().stream().collect(Collectors.toMap(pair -> pair.key, pair -> pair.value));
    }

    static Throwable attached(ILoggingEvent event) {
        return ((ThrowableProxy) event.getThrowableProxy()).getThrowable();
    }

    /** Text, fields and stack traces of all entries. */
    static String everything(CapturedLog log) {
        return log.events().stream()
                .map(event -> event.getFormattedMessage()
                        + event.getKeyValuePairs()
                        + ThrowableProxyUtil.asString(event.getThrowableProxy()))
                .collect(Collectors.joining("\n"));
    }
}
