package dev.recourse.internal.scope;

import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Suppression;
import org.jspecify.annotations.Nullable;

/** Runs a cleanup once, on every way out. */
public abstract class CleanupScope extends Scope {
    private final boolean replaces;

    /**
     * Makes the scope.
     *
     * @param replaces whether a failing cleanup replaces the body's error, as {@code finally} does, or is suppressed by
     *     it, as in try-with-resources. It cancels an unwinding either way.
     */
    protected CleanupScope(boolean replaces) {
        this.replaces = replaces;
    }

    protected abstract void cleanUp() throws Throwable;

    @Override
    protected final @Nullable Object returned(@Nullable Object value) throws Throwable {
        end();
        succeeded();
        try {
            cleanUp();
        } catch (Throwable thrown) {
            if (value instanceof Outcome<?> undelivered) {
                keep(undelivered, thrown);
            }
            throw thrown;
        }
        return value;
    }

    /** An outcome is all that is left of what it has captured, and the caller will not get it. */
    private static void keep(Outcome<?> undelivered, Throwable instead) {
        Exception error = undelivered.error().orElse(null);
        if (error != null) {
            Suppression.attach(instead, error);
        }
        undelivered.occurrences().stream()
                .map(Occurrence::condition)
                .filter(condition -> condition != error)
                .forEach(Log::dropped);
    }

    @Override
    protected final Failure failed(Failure failure) {
        end();
        try {
            cleanUp();
            return failure;
        } catch (Throwable thrown) {
            Failure own = Failure.caught(thrown, this);
            return replaces || failure.isUnwinding() ? own.replacing(failure) : failure.replacing(own);
        }
    }
}
