package dev.recourse.aspects.internal.coroutine;

import dev.recourse.internal.engine.Suppression;
import java.util.stream.Stream;

/**
 * In debug mode, which assertions switch on, coroutines throw a copy of an exception after each suspension. The scopes know
 * an error by its identity, and would show a copy to the same handlers again.
 */
final class RecoveredCopies {
    private RecoveredCopies() {}

    static Throwable original(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause == null
                || cause.getClass() != thrown.getClass()
                || Stream.of(thrown.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().startsWith("_COROUTINE."))) {
            return thrown;
        }
        for (Throwable suppressed : thrown.getSuppressed()) {
            Suppression.attach(cause, suppressed);
        }
        return original(cause);
    }
}
