package dev.recourse.aspects.internal.call;

import org.jspecify.annotations.Nullable;

/** Runs in the place of an adapter's call, and under the same plan. */
public abstract class ForwardingCall extends Call {
    private final Call original;

    protected ForwardingCall(Call original) {
        this.original = original;
        belongTo(original.plan);
    }

    @Override
    public final @Nullable Object target() {
        return original.target();
    }

    @Override
    public @Nullable Object[] arguments() {
        return original.arguments();
    }

    protected final @Nullable Object forward() throws Throwable {
        return original.proceed();
    }

    protected final @Nullable Object forwardWith(int index, Object argument) throws Throwable {
        return original.proceedWith(index, argument);
    }
}
