package dev.recourse.internal.engine;

import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.Unchecked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One call of a body inside its scopes.
 *
 * <p>The scopes are opened and left in a loop rather than by recursion. A failure is thus caught once and thrown at
 * most once, however many annotations it passes.
 */
public abstract class Run {
    // For a run without an environment of its own: what SettingsLocator has found around it.
    @Nullable
    RuntimeSettings enclosing;

    // While this run is dormant: the next dormant one around it.
    @Nullable
    Run dormantAround;

    /**
     * Makes the scope at this depth, outermost first; null past the last. The scopes around it are already in force.
     * After a {@link RetryRequest}, the scopes inside the one that asked for it are made anew.
     */
    protected abstract @Nullable Scope open(int depth) throws Throwable;

    /**
     * The depth from which the scopes matter only once something is signalled or thrown; negative if there is none.
     * They are not opened until {@link ScopeStack#wake}, so a call in which nothing happens does not pay for them.
     */
    protected int dormantFrom = -1;

    /** Runs the body. */
    protected abstract @Nullable Object proceed() throws Throwable;

    /** The settings of the application that this call belongs to; null for a plain block. */
    public @Nullable RuntimeSettings environment() {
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

    /** Whether the result comes later, so that an {@code AsyncRun} drives this call. */
    protected boolean isAsync() {
        return false;
    }

    /** Runs the call. What leaves is never wrapped. {@code StackFrames} finds this method by its name. */
    public final @Nullable Object drive() throws Throwable {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        if (before == null) {
            cell = ScopeStack.renewCellIfOld(cell);
        }
        ScopeStack stack = before == null ? new ScopeStack() : (ScopeStack) before;
        Object result;
        try {
            if (before == null) {
                cell[0] = stack;
            }
            result = ascend(stack, dormantFrom < 0 ? descend(stack, 0) : descendToDormant(stack));
        } finally {
            // No calls here: this must also work when the thread's stack has overflowed.
            if (stack.dormant == this) {
                stack.dormant = dormantAround;
            }
            for (Scope scope = stack.top; scope != null && scope.run == this; scope = scope.parent) {
                scope.ended = true;
                stack.top = scope.parent;
            }
            if (before == null) {
                cell[0] = null;
            }
        }
        if (result instanceof Failure failure) {
            throw failure.throwTo(stack.top);
        }
        return result;
    }

    /**
     * As {@link #drive}, for a call whose scopes are all dormant. Most calls come here. It repeats that method because a
     * shared one compiles too big to be inlined, which makes a call an eighth slower. {@code StackFrames} finds it too.
     */
    public final @Nullable Object driveDormant() throws Throwable {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        if (before == null) {
            cell = ScopeStack.renewCellIfOld(cell);
        }
        ScopeStack stack = before == null ? new ScopeStack() : (ScopeStack) before;
        Object result;
        try {
            if (before == null) {
                cell[0] = stack;
            }
            result = runDormant(stack);
        } finally {
            // No calls here: this must also work when the thread's stack has overflowed.
            if (stack.dormant == this) {
                stack.dormant = dormantAround;
            }
            for (Scope scope = stack.top; scope != null && scope.run == this; scope = scope.parent) {
                scope.ended = true;
                stack.top = scope.parent;
            }
            if (before == null) {
                cell[0] = null;
            }
        }
        if (result instanceof Failure failure) {
            throw failure.throwTo(stack.top);
        }
        return result;
    }

    /** As {@link #descend} and {@link #ascend} with no scope to open. */
    private @Nullable Object runDormant(ScopeStack stack) {
        dormantAround = stack.dormant;
        stack.dormant = this;
        Object result;
        try {
            result = proceed();
            if (stack.dormant == this) {
                return result;
            }
        } catch (Throwable thrown) {
            result = caught(stack, thrown);
        }
        return ascend(stack, result);
    }

    private Failure caught(ScopeStack stack, Throwable thrown) {
        stack.wake();
        return Failure.caught(isAsync() ? Failure.unwrapCompletion(thrown) : thrown, stack.top);
    }

    /** Opens all scopes from this depth on and runs the body. A further attempt has no dormant ones. */
    public final @Nullable Object descend(ScopeStack stack, int from) {
        try {
            stack.wake();
            int depth = from;
            for (Scope scope = open(depth); scope != null; scope = open(++depth)) {
                push(stack, scope);
            }
            return proceed();
        } catch (Throwable thrown) {
            return caught(stack, thrown);
        }
    }

    /** Opens the scopes around the dormant ones and runs the body. Only advised calls come here, so it inlines well. */
    private @Nullable Object descendToDormant(ScopeStack stack) {
        try {
            stack.wake();
            for (int depth = 0; depth < dormantFrom; depth++) {
                push(stack, Objects.requireNonNull(open(depth)));
            }
            dormantAround = stack.dormant;
            stack.dormant = this;
            Object value = proceed();
            if (stack.dormant == this) {
                stack.dormant = dormantAround;
            }
            return value;
        } catch (Throwable thrown) {
            return caught(stack, thrown);
        }
    }

    private void push(ScopeStack stack, Scope scope) {
        scope.parent = stack.top;
        scope.run = this;
        stack.top = scope;
    }

    /** Passes the body's result out through the open scopes. */
    private @Nullable Object ascend(ScopeStack stack, @Nullable Object bodyResult) {
        Object result = bodyResult;
        for (Scope scope = stack.top; scope != null && scope.run == this; scope = stack.top) {
            result = scope.settle(result);
            if (result instanceof RetryRequest request) {
                if (request.await()) {
                    result = descend(stack, depthInside(scope));
                    continue;
                }
                result = request.abandon();
            }
            result = leave(stack, scope, result);
        }
        return result;
    }

    /** Pops a scope that has settled. */
    public static @Nullable Object leave(ScopeStack stack, Scope scope, @Nullable Object settled) {
        scope.ended = true;
        // A hook may have postponed something too.
        Object result = scope.failureState == null ? settled : scope.failureState.withPostponed(settled);
        if (result instanceof Failure failure) {
            Failure passed = failure.afterLeaving(scope);
            result = passed.isNew() && scope.isOutermost() ? GlobalHandlers.passing(passed) : passed;
        }
        if (result instanceof Failure failure) {
            Reporter.INSTANCE.leaving(stack, scope, failure);
        }
        if (scope.failureState != null) {
            scope.failureState.close();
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

    /** As {@link #drive}, for a caller whose own signature declares the result and the exceptions. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The result is the scopes', which has no type.
    public final <T extends @Nullable Object> T driveUnchecked() {
        try {
            return Unchecked.cast(drive());
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }
}
