package dev.recourse.internal;

import dev.recourse.Block;
import org.jspecify.annotations.Nullable;

/** Links the scopes of a task to those of the thread that made it. Conditions cross it; unwindings do not. */
public final class Boundary extends Scope {
    private Boundary(Scope captured) {
        parent = captured;
    }

    /** The innermost scope of this thread, made ready for other threads to signal into. */
    public static @Nullable Scope capture() {
        Scope top = ScopeStack.top();
        // Notes are made on demand without a lock, so their own thread has to make them.
        for (Scope scope = top; scope != null && !(scope instanceof Boundary); scope = scope.parent) {
            scope.notes();
        }
        return top;
    }

    /** Puts this thread under captured scopes, or under none, and returns what to give to {@link #restore}. */
    public static @Nullable ScopeStack enter(@Nullable Scope captured) {
        ScopeStack stack = null;
        if (captured != null) {
            stack = new ScopeStack();
            stack.top = new Boundary(captured);
        }
        ScopeStack before = ScopeStack.current();
        restore(stack);
        return before;
    }

    public static void restore(@Nullable ScopeStack stack) {
        ScopeStack.cell()[0] = stack;
    }

    /** Runs a task under captured scopes. */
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
