package dev.recourse.spring.internal.metrics;

import dev.recourse.DeferredErrorsException;
import dev.recourse.internal.Fate;
import dev.recourse.internal.Signal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tags of a condition. All come from the code, and none from data, so their number is bounded. */
record Series(String method, String kind, Fate fate) {
    static Series of(Signal signal, Fate fate, @Nullable String method) {
        return new Series(method == null ? "none" : method, kind(signal), fate);
    }

    private static String kind(Signal signal) {
        if (signal.isError()) {
            // The errors that it lists have been counted already.
            return signal.condition() instanceof DeferredErrorsException ? "deferred-errors" : "error";
        }
        if (signal.isWarning()) {
            return "warning";
        }
        return signal.isMessage() ? "message" : "other";
    }

    String outcome() {
        return fate.name().toLowerCase(Locale.ROOT);
    }
}
