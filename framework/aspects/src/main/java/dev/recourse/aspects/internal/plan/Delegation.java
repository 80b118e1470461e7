package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.call.Continuation;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call that a generated proxy passes on to a bean with the same interface, as a Spring Data repository does to a
 * fragment. The proxy has run the annotations of that interface, so the bean runs only its own.
 */
public final class Delegation {
    private static final ThreadLocal<@Nullable Delegation> CURRENT = new ThreadLocal<>();

    // Spares applications without repositories the thread-local. Only the thread that set it needs to see it.
    private static boolean everUsed;

    private final Plan ofProxy;

    // Each half is spared once, so that a recursive call is advised in full.
    private final Set<Plan> taken = Collections.newSetFromMap(new IdentityHashMap<>(2));

    private Delegation(Plan ofProxy) {
        this.ofProxy = ofProxy;
    }

    /** Runs the rest of the proxy's chain. */
    static @Nullable Object from(Plan ofProxy, Continuation rest) throws Throwable {
        if (!everUsed) {
            everUsed = true;
        }
        Delegation before = CURRENT.get();
        CURRENT.set(new Delegation(ofProxy));
        try {
            return rest.proceed();
        } finally {
            CURRENT.set(before);
        }
    }

    /** Whether this plan is about to run for a call that was passed on. */
    static boolean take(Plan plan) {
        Delegation current = everUsed ? CURRENT.get() : null;
        return current != null
                && !Proxy.isProxyClass(plan.targetClass())
                && !Collections.disjoint(plan.declarations(), current.ofProxy.declarations())
                && current.taken.add(plan);
    }
}
