package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.call.Continuation;
import dev.recourse.aspects.internal.plan.Plan;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Tells woven advice that a proxy has already run the outer half of the plan, outside its transaction. It holds for one
 * entry into the method, so a recursive call is advised in full.
 */
public final class ProxyHandover {
    // A slot, so that it is restored by a plain store, which also works when the thread's stack has overflowed.
    private static final ThreadLocal<@Nullable Object[]> PENDING = ThreadLocal.withInitial(() -> new Object[1]);

    // Spares applications without proxies the thread-local. Only the thread that set it needs to see it.
    private static boolean everUsed;

    private final @Nullable Object target;
    private final Method method;

    private ProxyHandover(@Nullable Object target, Method method) {
        this.target = target;
        this.method = method;
    }

    /** Calls the woven method at the end of a proxy's chain. */
    static @Nullable Object to(@Nullable Object target, Method method, Continuation rest) throws Throwable {
        if (!everUsed) {
            everUsed = true;
        }
        @Nullable Object[] slot = PENDING.get();
        Object before = slot[0];
        slot[0] = new ProxyHandover(target, method);
        try {
            return rest.proceed();
        } finally {
            slot[0] = before;
        }
    }

    static boolean take(@Nullable Object target, Plan plan) {
        ProxyHandover pending = everUsed ? (ProxyHandover) PENDING.get()[0] : null;
        if (pending == null || pending.target != target || !pending.method.equals(plan.method())) {
            return false;
        }
        PENDING.get()[0] = null;
        return true;
    }
}
