package dev.recourse.internal.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lets a transaction tell the scopes around it that it has committed, so that they do not repeat or skip its work. */
public final class Commits {
    public static final Predicate<Throwable> EVERY_FAILURE = failure -> true;

    private Commits() {}

    /**
     * A transaction that may have written has committed.
     *
     * @param enclosing the innermost scope outside the transaction around it, whose own outcome is still open; null if
     *     there is none
     */
    public static void committed(@Nullable Scope enclosing) {
        for (Scope scope = ScopeStack.top();
                scope != null && scope != enclosing && !(scope instanceof ThreadBoundary);
                scope = scope.parent) {
            scope.committed = true;
        }
    }

    /** A failure that passes the test, and ends the body of the innermost scope from now on, comes after a commit. */
    public static void nextFailureIsLateIf(Predicate<Throwable> test) {
        Scope scope = ScopeStack.innermostCall();
        if (scope != null) {
            scope.failureState().lateFailure = test;
        }
    }

    /** Whether all that is left of this scope's body comes after a commit. */
    public static boolean arePastIn(Scope scope) {
        return scope.failureState != null && scope.failureState.lateFailure == EVERY_FAILURE;
    }

    /** Whether the body of this scope has ended with a failure that came after a commit. It is answered once. */
    static boolean isLate(Throwable thrown, ScopeFailureState failureState) {
        Predicate<Throwable> test = failureState.lateFailure;
        failureState.lateFailure = null;
        return test != null && test.test(thrown);
    }
}
