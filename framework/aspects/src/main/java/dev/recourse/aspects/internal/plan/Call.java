package dev.recourse.aspects.internal.plan;

import org.jspecify.annotations.Nullable;

/** One call of an advised method, as an adapter presents it. Make a new one for each {@link Plan#run}. */
public abstract class Call {
    /** The object that the method runs on, never its proxy; null for a static method. Asked only when a handler runs. */
    protected abstract @Nullable Object target();

    /** The arguments. Asked only when needed, perhaps more than once; the array is not changed. */
    protected abstract @Nullable Object[] arguments();

    /** Runs the inner advice and the method. It is called again for a retry, and must then run all of that again. */
    protected abstract @Nullable Object proceed() throws Throwable;
}
