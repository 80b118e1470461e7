package dev.recourse.internal.policy;

import dev.recourse.internal.util.Texts;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts the errors that one policy scope has dropped without a trace. Several threads can add to it at once. */
final class DroppedErrors {
    // A logger of its own, so that an application which reports these errors in another way can turn it off.
    private static final Logger LOGGER = LoggerFactory.getLogger("dev.recourse.dropped");
    private static final int LISTED = 20;

    private final Map<Class<?>, Long> counts = new LinkedHashMap<>();

    synchronized void add(Object error) {
        counts.merge(error.getClass(), 1L, Long::sum);
    }

    /** Logs one line, unless nothing was dropped. It has no messages, so there is nothing to mask. */
    synchronized void report(String policy) {
        if (counts.isEmpty()) {
            return;
        }
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        String types = counts.entrySet().stream()
                .sorted(Map.Entry.<Class<?>, Long>comparingByValue().reversed())
                .limit(LISTED)
                .map(entry -> entry.getValue() + " " + nameOf(entry.getKey()))
                .collect(Collectors.joining(", ", "", counts.size() > LISTED ? ", and other types" : ""));
        LOGGER.warn(
                "Policy {} dropped {} {}: {}. Add log, collect or defer to its rule to see each.",
                Texts.oneLine(policy),
                total,
                total == 1 ? "error" : "errors",
                types);
        counts.clear();
    }

    private static String nameOf(Class<?> type) {
        return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    }
}
