package dev.recourse.internal;

import dev.recourse.Block;
import org.jspecify.annotations.Nullable;

/** Links the scopes of a task to those of the thread that made it. Conditions cross it; unwindings do not. */
public final class Boundary extends Scope {
    private Boundary(Scope captured) {
        parent = captured;
    }

    /** The innermost scope of this thread, made ready for other threads to signal into. */
    static @Nullable Scope capture() {
        Scope top = ScopeStack.top();
        Scope scope = top;
        // Notes are made on demand without a lock, so their own thread has to make them.
        for (; scope != null && !(scope instanceof Boundary); scope = scope.parent) {
            scope.notes();
        }
        if (scope != null) {
            shortenBeyond(scope);
        }
        return top instanceof Boundary ? top.parent : top;
    }

    /**
     * A task that starts its own successor would keep the scopes of all its forerunners. So beyond the next boundary,
     * those of tasks that have ended are cut out. A thread that still sees the old link only takes the longer way.
     */
    private static void shortenBeyond(Scope boundary) {
        Scope next = boundary.parent;
        while (next != null && !(next instanceof Boundary)) {
            next = next.parent;
        }
        // A mask stays, since it keeps handlers off even when it has ended.
        for (Scope scope = next; next != null && scope != null && !(scope instanceof Mask); scope = scope.parent) {
            if (scope instanceof Boundary) {
                next.parent = scope.parent;
            } else if (!scope.ended) {
                return;
            }
        }
    }

    static @Nullable Boundary over(@Nullable Scope captured) {
        return captured == null ? null : new Boundary(captured);
    }

    /** Puts this thread under captured scopes, or under none, and gives its new stack. */
    static ScopeStack enter(@Nullable Scope captured) {
        ScopeStack stack = new ScopeStack();
        stack.top = over(captured);
        restore(stack);
        return stack;
    }

    static void restore(@Nullable ScopeStack stack) {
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
    void remember(Failure failure) {
        // The thread that waits for the task may throw the same object on, and no handler is to see it twice.
        if (parent != null && !parent.ended) {
            parent.remember(failure);
        }
    }
}
