package dev.recourse.internal.engine;

import dev.recourse.Block;
import org.jspecify.annotations.Nullable;

/** Links the scopes of a task to those of the thread that made it. Conditions cross it; unwindings do not. */
public final class ThreadBoundary extends Scope {
    private ThreadBoundary(Scope captured) {
        parent = captured;
    }

    /** The innermost scope of this thread, made ready for other threads to signal into. */
    public static @Nullable Scope capture() {
        Scope top = ScopeStack.top();
        Scope scope = top;
        // Failure state is made on demand without a lock, so the owning thread has to make it.
        for (; scope != null && !(scope instanceof ThreadBoundary); scope = scope.parent) {
            scope.failureState();
        }
        if (scope != null) {
            shortenBeyond(scope);
        }
        return top instanceof ThreadBoundary ? top.parent : top;
    }

    /**
     * A task that starts its own successor would keep the scopes of all its forerunners. So beyond the next boundary,
     * those of tasks that have ended are cut out. A thread that still sees the old link only takes the longer way.
     */
    private static void shortenBeyond(Scope boundary) {
        Scope next = boundary.parent;
        while (next != null && !(next instanceof ThreadBoundary)) {
            next = next.parent;
        }
        // A handler frame stays, since it keeps handlers off even when it has ended.
        for (Scope scope = next;
                next != null && scope != null && !(scope instanceof HandlerFrame);
                scope = scope.parent) {
            if (scope instanceof ThreadBoundary) {
                next.parent = scope.parent;
            } else if (!scope.ended) {
                return;
            }
        }
    }

    public static @Nullable ThreadBoundary over(@Nullable Scope captured) {
        return captured == null ? null : new ThreadBoundary(captured);
    }

    /** Puts this thread under captured scopes, or under none, and gives its new stack. */
    public static ScopeStack enter(@Nullable Scope captured) {
        ScopeStack stack = new ScopeStack();
        stack.top = over(captured);
        restore(stack);
        return stack;
    }

    public static void restore(@Nullable ScopeStack stack) {
        if (stack == null) {
            ScopeStack.vacate();
        } else {
            ScopeStack.cell()[0] = stack;
        }
    }

    /** Runs a task under captured scopes, or under none. */
    public static <T extends @Nullable Object, X extends Exception> T call(@Nullable Scope captured, Block<T, X> task)
            throws X {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        try {
            enter(captured);
            return task.call();
        } finally {
            cell[0] = before;
        }
    }

    @Override
    protected boolean enclosesCalls() {
        return false;
    }

    @Override
    public void remember(Failure failure) {
        // The thread that waits for the task may throw the same object on, and no handler is to see it twice.
        if (parent != null && !parent.ended) {
            parent.remember(failure);
        }
    }
}
