package dev.recourse.aspects.internal.plan;

import dev.recourse.internal.CallFrame;
import dev.recourse.internal.Environment;
import dev.recourse.internal.Run;
import dev.recourse.internal.Scope;
import org.jspecify.annotations.Nullable;

/** One call of an advised method, as an adapter presents it. Make a new one for each {@link Plan#run}. */
public abstract class Call extends Run {
    @SuppressWarnings("NullAway.Init") // Plan.run sets it, so that an adapter need not.
    Plan plan;

    /** The object that the method runs on, never its proxy; null for a static method. Asked only when a handler runs. */
    protected abstract @Nullable Object target();

    /** The arguments. Asked only when needed, perhaps more than once; the array is not changed. */
    protected abstract @Nullable Object[] arguments();

    /** Runs the inner advice and the method. It is called again for a retry, and must then run all of that again. */
    @Override
    protected abstract @Nullable Object proceed() throws Throwable;

    @Override
    protected final @Nullable Scope open(int depth) {
        return plan.open(depth, this);
    }

    @Override
    protected final int dormantFrom() {
        return plan.dormantFrom();
    }

    @Override
    public final @Nullable Environment environment() {
        return plan.environment();
    }

    @Override
    public final String methodName() {
        return plan.toString();
    }

    @Override
    protected final boolean isAsync() {
        return plan.isAsync();
    }

    @Override
    public final CallFrame frame() {
        return plan.frame(arguments());
    }
}
