package dev.recourse.internal.engine;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unwindings away from the scopes around foreign code that would swallow them, or for which they would come too
 * late. Conditions still pass.
 *
 * <p>It is a mark on the innermost of those scopes, and no link of the chain, since the foreign code gives no reliable
 * place to take a link off again.
 */
public final class Barrier {
    private final BooleanSupplier isUp;
    private final @Nullable Barrier earlier;

    private Barrier(BooleanSupplier isUp, @Nullable Barrier earlier) {
        this.isUp = isUp;
        this.earlier = earlier;
    }

    /** Shields the scopes that are open now, until the supplier first gives false. */
    public static void raise(BooleanSupplier isUp) {
        Scope top = ScopeStack.top();
        if (top != null) {
            top.failureState().barrier = new Barrier(isUp, standingAt(top));
        }
    }

    /** Whether a barrier stands just inside this scope. */
    public static boolean shields(Scope scope) {
        return standingAt(scope) != null;
    }

    /** Whether an unwinding from here can reach this scope: no barrier and no change of threads lies in between. */
    public static boolean canUnwindTo(Scope target) {
        for (Scope scope = ScopeStack.top();
                scope != null && !(scope instanceof ThreadBoundary);
                scope = scope.parent) {
            if (shields(scope)) {
                return false;
            }
            if (scope == target) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Barrier standingAt(Scope scope) {
        Barrier barrier = scope.failureState == null ? null : scope.failureState.barrier;
        while (barrier != null && !barrier.isUp.getAsBoolean()) {
            barrier = barrier.earlier;
        }
        return barrier;
    }
}
