package dev.recourse.internal.retry;

import dev.recourse.Attempt;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.ThreadBoundary;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Attempt}. */
public record CurrentAttempt(int number, Duration elapsed, Optional<Throwable> previousError) implements Attempt {
    /** With a scope of the retried method that is outside the retry: the retry that has ended inside it. */
    private static final class Ended implements Scope.Attachment {
        volatile @Nullable RetryScope retry;
    }

    /** That of the innermost retry; null if there is none. */
    public static @Nullable Attempt find() {
        boolean ownThread = true;
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            ownThread &= !(scope instanceof ThreadBoundary);
            Ended ended = scope.attachment(Ended.class);
            RetryScope retry = scope instanceof RetryScope open ? open : ended == null ? null : ended.retry;
            if (retry != null && (ownThread || !scope.hasEnded())) {
                return retry.current();
            }
        }
        return null;
    }

    /** Lets the handlers of the same call find the last attempt, although they run once its scope has ended. */
    static void leaveForHandlers(RetryScope retry) {
        for (Scope scope = retry.parent(); scope != null && scope.run() == retry.run(); scope = scope.parent()) {
            scope.attachment(Ended.class, Ended::new).retry = retry;
        }
    }
}
