package dev.recourse.spring.internal.metrics;

import dev.recourse.DeferredErrorsException;
import dev.recourse.Severity;
import dev.recourse.spi.ConditionEvent;
import java.util.Locale;

/** The tag {@code kind}. Like the other tags it comes from the code and not from data, so their number is bounded. */
enum ConditionKind {
    ERROR,
    WARNING,
    MESSAGE,
    OTHER,
    /** The errors that it lists have been counted already. */
    DEFERRED_ERRORS;

    static ConditionKind of(ConditionEvent event) {
        Severity severity = event.severity();
        if (severity == Severity.ERROR) {
            return event.condition() instanceof DeferredErrorsException ? DEFERRED_ERRORS : ERROR;
        }
        if (severity == Severity.WARNING) {
            return WARNING;
        }
        return severity == Severity.MESSAGE ? MESSAGE : OTHER;
    }

    /** How a kind or a disposition is written. */
    static String tag(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
