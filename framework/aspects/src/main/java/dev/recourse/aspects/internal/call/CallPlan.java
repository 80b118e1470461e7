package dev.recourse.aspects.internal.call;

import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.CallFrame;
import org.jspecify.annotations.Nullable;

/** What a {@link Call} needs of the plan that runs it. */
public abstract class CallPlan {
    /** Takes a call through this plan's scopes to the end of its result. */
    protected abstract @Nullable Object runAll(Call call) throws Throwable;

    /** Makes the scope at this depth; null past the last. */
    protected abstract @Nullable Scope open(int depth, Call call);

    protected abstract int dormantFrom();

    protected abstract @Nullable RuntimeSettings environment();

    protected abstract CallFrame frame(@Nullable Object[] arguments);

    /** Whether the result comes later: from a future, a publisher or a coroutine. */
    public abstract boolean isAsync();

    /** Makes this the plan of a call that is about to run. */
    protected final void adopt(Call call) {
        call.belongTo(this);
    }

    /** Runs the method without any scope. */
    protected static @Nullable Object runBare(Call call) throws Throwable {
        return call.proceed();
    }
}
