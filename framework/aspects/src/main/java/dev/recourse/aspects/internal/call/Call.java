package dev.recourse.aspects.internal.call;

import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.CallFrame;
import org.jspecify.annotations.Nullable;

/** One call of an advised method, as an adapter presents it. Make a new one each time that a plan is run. */
public abstract class Call extends Run {
    @SuppressWarnings("NullAway.Init") // The plan sets it, so that an adapter need not.
    CallPlan plan;

    /** The object that the method runs on, never its proxy; null for a static method. Asked only when a handler runs. */
    public abstract @Nullable Object target();

    /** The arguments. Asked only when needed, perhaps more than once. */
    public abstract @Nullable Object[] arguments();

    /** Runs the inner advice and the method. It is called again for a retry, and must then run all of that again. */
    @Override
    protected abstract @Nullable Object proceed() throws Throwable;

    /** As {@link #proceed}, with one argument replaced. An adapter whose {@link #arguments} are a copy overrides this. */
    protected @Nullable Object proceedWith(int index, Object argument) throws Throwable {
        return proceedWith(arguments(), index, argument);
    }

    /** Makes a pending result of a suspending handler. The checks allow one only on a suspend function or a flow. */
    public Object suspend(SuspendingHandler handler) {
        throw new IllegalStateException(methodName() + " is no coroutine");
    }

    /** A pending result that gives this value once a suspending handler has ended. */
    public Object after(Object pending, @Nullable Object value) {
        throw new IllegalStateException(methodName() + " is no coroutine");
    }

    /** A handler's result as the scopes need it: a flow becomes what they can wait for. */
    public @Nullable Object adapt(@Nullable Object result) {
        return result;
    }

    /** Replaces an element of the array that {@link #proceed} reads its arguments from, for one call. */
    protected final @Nullable Object proceedWith(@Nullable Object[] arguments, int index, Object argument)
            throws Throwable {
        Object before = arguments[index];
        arguments[index] = argument;
        try {
            return proceed();
        } finally {
            arguments[index] = before;
        }
    }

    @Override
    protected final @Nullable Scope open(int depth) {
        return plan.open(depth, this);
    }

    final void belongTo(CallPlan owner) {
        plan = owner;
        dormantFrom = owner.dormantFrom();
    }

    @Override
    public final @Nullable RuntimeSettings environment() {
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
