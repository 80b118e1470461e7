package dev.recourse.internal;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Lets a transaction between the halves of a plan know, before it ends, what will become of an exception. */
public final class Recovery {

    private Recovery() {}

    /**
     * Whether the innermost call may go on after its body throws this. A restart counts, since it is chosen only later.
     *
     * <p>The call must have no calling handlers, which would run. The outer half of a plan has none.
     */
    public static boolean isAhead(Throwable thrown) {
        Scope top = ScopeStack.innermostCall();
        for (Scope scope = top; scope != null && top != null && scope.run == top.run; scope = scope.parent) {
            if (takes(scope, Signal.thrown(thrown))) {
                return true;
            }
        }
        return false;
    }

    /** The checked exception with which a returned future has failed already; null if there is none. */
    public static @Nullable Exception checkedFailureOf(@Nullable Object result) {
        // A minimal stage refuses to say whether it is done, but its copy does not.
        CompletableFuture<?> future = result instanceof CompletableFuture<?> own ? own.toCompletableFuture() : null;
        if (future == null || !future.isCompletedExceptionally()) {
            return null;
        }
        Throwable failure =
                AsyncScopes.unwrap(future.handle((value, thrown) -> thrown).join());
        return failure instanceof Exception checked && !(checked instanceof RuntimeException) ? checked : null;
    }

    private static boolean takes(Scope scope, Signal signal) {
        if (scope instanceof DeferrableScope) {
            return DeferrableScope.takes(signal) && ScopeStack.innermost(DeferScope.class) != null;
        }
        return scope instanceof RestartScope<?> || scope.handle(signal) != null;
    }
}
