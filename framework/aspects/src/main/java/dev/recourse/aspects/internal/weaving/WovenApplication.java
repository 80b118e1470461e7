package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.call.Continuation;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.internal.engine.RuntimeSettings;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where woven code gets its plans. Woven code is shared by the whole JVM, so a container opens an application for as
 * long as it lives; while none is open, plans come from the annotations alone.
 */
public final class WovenApplication implements AutoCloseable {
    /** Lets the container roll back a transaction that another aspect has woven between the halves of a plan. */
    public interface Transactions {
        Transactions NONE = new Transactions() {};

        /** Runs the inner half, just inside the transaction. */
        default @Nullable Object inside(Plan plan, Continuation body) throws Throwable {
            return body.proceed();
        }

        /** Takes the result just outside the transaction. */
        default @Nullable Object outside(Plan plan, @Nullable Object result) {
            return result;
        }
    }

    private static final PlanningContext PLAIN = new PlanningContext() {
        @Override
        public @Nullable String veto(Method method, Class<?> targetClass) {
            return WeavingDetector.veto(method);
        }
    };

    /** The newest first. */
    private static volatile List<WovenApplication> open = List.of();

    private final @Nullable Planner planner;
    private final @Nullable RuntimeSettings environment;
    private final @Nullable ClassLoader loader;
    private final Supplier<Transactions> transactions;

    /** The adopted objects, and those of their class loaders that the application's own cannot see. */
    private final WeakIdentitySet members = new WeakIdentitySet();

    private WovenApplication(
            @Nullable Planner planner,
            @Nullable RuntimeSettings environment,
            @Nullable ClassLoader loader,
            Supplier<Transactions> transactions) {
        this.planner = planner;
        this.environment = environment;
        this.loader = loader;
        this.transactions = transactions;
    }

    /** Makes the woven classes that this loader can see run the plans of this planner. */
    public static WovenApplication open(
            Planner planner, RuntimeSettings environment, ClassLoader loader, Supplier<Transactions> transactions) {
        return add(new WovenApplication(planner, environment, loader, transactions));
    }

    /** Makes the woven classes that this loader can see run without advice. */
    public static WovenApplication openDisabled(ClassLoader loader) {
        return add(new WovenApplication(null, null, loader, () -> Transactions.NONE));
    }

    /** Makes a woven object follow this application even while others are open, and tells whether it is woven. */
    public boolean adopt(Object member) {
        Class<?> type = member.getClass();
        if (!WeavingDetector.hasWovenCode(type)) {
            return false;
        }
        members.add(member);
        if (!sees(type)) {
            members.add(type.getClassLoader());
            WovenClass.forgetAll();
        }
        return true;
    }

    @Override
    public void close() {
        synchronized (WovenApplication.class) {
            open = open.stream().filter(other -> other != this).toList();
        }
        WovenClass.forgetAll();
    }

    private static WovenApplication add(WovenApplication application) {
        synchronized (WovenApplication.class) {
            open = Stream.concat(Stream.of(application), open.stream()).toList();
        }
        WovenClass.forgetAll();
        return application;
    }

    /** The same list for as long as none is opened or closed. */
    static List<WovenApplication> allOpen() {
        return open;
    }

    static WovenApplication plain() {
        return new WovenApplication(new Planner(PLAIN), null, null, () -> Transactions.NONE);
    }

    Transactions transactions() {
        return transactions.get();
    }

    boolean sees(Class<?> type) {
        for (ClassLoader each = loader; each != null; each = each.getParent()) {
            if (each == type.getClassLoader()) {
                return true;
            }
        }
        return members.contains(type.getClassLoader());
    }

    boolean owns(Object target) {
        return members.contains(target);
    }

    boolean has(RuntimeSettings other) {
        return environment == other;
    }

    /** The plan to run around this declaration; null if it has none. */
    @Nullable
    Plan plan(Method method, Class<?> type) {
        Plan plan = planner == null ? null : planner.plan(method, type);
        // An overridden declaration runs only through super, and the plan is already around the override.
        return plan != null && plan.method().equals(method) ? plan : null;
    }

    /** Calls the woven method at the end of a proxy's chain, which has run the outer half of its plan. */
    public static @Nullable Object handOver(@Nullable Object target, Method method, Continuation rest)
            throws Throwable {
        return ProxyHandover.to(target, method, rest);
    }
}
