package dev.recourse.spring.internal.transaction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What has been recovered from inside one transaction, as far as it may be needed to explain a rollback. */
final class RecoveredErrors {
    private @Nullable Object first;
    private @Nullable Object latestOfDatabase;

    synchronized void add(Object condition) {
        if (first == null) {
            first = condition;
        }
        // PostgreSQL refuses every statement after the one that aborted the transaction, so that one is the latest
        // with an error of its own. Earlier ones were undone by a savepoint.
        if (SqlErrors.find(condition) != null && !SqlErrors.isAborted(condition)) {
            latestOfDatabase = condition;
        }
    }

    synchronized boolean isEmpty() {
        return first == null;
    }

    /** The reason to give if the transaction turns out to be unusable. Ask only if there is anything. */
    synchronized RollbackReason as(RollbackReason.Kind kind) {
        return new RollbackReason(kind, Objects.requireNonNullElse(latestOfDatabase, first));
    }
}
