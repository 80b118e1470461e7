package dev.recourse.internal;

import org.jspecify.annotations.Nullable;

/**
 * One call of a body inside its scopes.
 *
 * <p>The scopes are opened and left in a loop rather than by recursion. A failure is thus caught once and thrown at
 * most once, however many annotations it passes.
 */
public abstract class Run {
    // For a run without an environment of its own: what Environments has found around it.
    @Nullable
    Environment enclosing;

    /**
     * Makes the scope at this depth, outermost first; null past the last. The scopes around it are already in force.
     * After an {@link Again}, the scopes inside the one that asked for it are made anew.
     */
    protected abstract @Nullable Scope open(int depth) throws Throwable;

    /** Runs the body. */
    protected abstract @Nullable Object proceed() throws Throwable;

    /** The settings of the application that this call belongs to; null for a plain block. */
    public @Nullable Environment environment() {
        return null;
    }

    /** The advised method and its arguments, for diagnostics; null for a plain block. */
    public @Nullable CallFrame frame() {
        return null;
    }

    /** The method of {@link #frame}, at no cost. */
    public @Nullable String methodName() {
        return null;
    }

    /** Whether the result comes later, so that an {@link AsyncRun} drives this call. */
    protected boolean isAsync() {
        return false;
    }

    /** Runs the call. What leaves is never wrapped. {@link Frames} finds this method by its name. */
    public final @Nullable Object drive() throws Throwable {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        if (before == null) {
            cell = ScopeStack.young(cell);
        }
        ScopeStack stack = before == null ? new ScopeStack() : (ScopeStack) before;
        Scope caller = stack.top;
        Object result;
        try {
            if (before == null) {
                cell[0] = stack;
            }
            result = descend(stack, 0);
            for (Scope scope = stack.top; scope != null && scope != caller; scope = stack.top) {
                result = scope.settle(result);
                if (result instanceof Again again) {
                    if (again.await()) {
                        result = descend(stack, depthInside(scope));
                        continue;
                    }
                    result = again.abandon();
                }
                result = leave(stack, scope, result);
            }
        } finally {
            // No calls here: this must also work when the thread's stack has overflowed.
            for (Scope scope = stack.top; scope != null && scope != caller; scope = scope.parent) {
                scope.ended = true;
            }
            stack.top = caller;
            if (before == null) {
                cell[0] = null;
            }
        }
        if (result instanceof Failure failure) {
            throw failure.throwTo(caller);
        }
        return result;
    }

    /** Opens the scopes from this depth on and runs the body. */
    final @Nullable Object descend(ScopeStack stack, int from) {
        try {
            int depth = from;
            for (Scope scope = open(depth); scope != null; scope = open(++depth)) {
                scope.parent = stack.top;
                scope.run = this;
                stack.top = scope;
            }
            return proceed();
        } catch (Throwable thrown) {
            return Failure.caught(isAsync() ? AsyncScopes.unwrap(thrown) : thrown, stack.top);
        }
    }

    /** Pops a scope that has settled. */
    static @Nullable Object leave(ScopeStack stack, Scope scope, @Nullable Object settled) {
        scope.ended = true;
        // A hook may have postponed something too.
        Object result = scope.notes == null ? settled : scope.notes.withPostponed(settled);
        if (result instanceof Failure failure) {
            Failure passed = failure.past(scope);
            result = passed.isNew() && scope.isOutermost() ? GlobalHandlers.passing(passed) : passed;
        }
        if (result instanceof Failure failure) {
            Trail.leaving(stack, scope, failure);
        }
        if (scope.notes != null) {
            scope.notes.close();
        }
        stack.top = scope.parent;
        return result;
    }

    final int depthInside(Scope scope) {
        int depth = 0;
        for (Scope own = scope; own != null && own.run == this; own = own.parent) {
            depth++;
        }
        return depth;
    }
}
