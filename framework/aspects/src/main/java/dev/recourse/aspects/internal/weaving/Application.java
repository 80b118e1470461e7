package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.plan.Host;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.internal.Environment;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where woven code gets its plans. Woven code is shared by the whole JVM, so a container opens an application for as
 * long as it lives; while none is open, plans come from the annotations alone.
 */
public final class Application implements AutoCloseable {
    private static final Host PLAIN = new Host() {
        @Override
        public @Nullable String veto(Method method, Class<?> targetClass) {
            // An interface is the target only of a lambda or a proxy, where no more than its default methods run.
            return targetClass.isInterface() ? null : Reach.veto(method);
        }
    };

    /** The newest first. */
    private static volatile List<Application> open = List.of();

    private final @Nullable Planner planner;
    private final @Nullable Environment environment;
    private final @Nullable ClassLoader loader;
    private final WeakIdentitySet members = new WeakIdentitySet();

    private Application(@Nullable Planner planner, @Nullable Environment environment, @Nullable ClassLoader loader) {
        this.planner = planner;
        this.environment = environment;
        this.loader = loader;
    }

    /** Makes the woven classes that this loader can see run the plans of this planner. */
    public static Application open(Planner planner, Environment environment, ClassLoader loader) {
        return add(new Application(planner, environment, loader));
    }

    /** Makes the woven classes that this loader can see run without advice. */
    public static Application openDisabled(ClassLoader loader) {
        return add(new Application(null, null, loader));
    }

    /** Makes an object follow this application even while others are open. */
    public void adopt(Object member) {
        for (Class<?> type = member.getClass(); type != null; type = type.getSuperclass()) {
            if (Reach.isWoven(type) || Stream.of(type.getInterfaces()).anyMatch(Reach::isWoven)) {
                members.add(member);
                return;
            }
        }
    }

    @Override
    public void close() {
        synchronized (Application.class) {
            open = open.stream().filter(other -> other != this).toList();
        }
        WovenClass.forgetAll();
    }

    private static Application add(Application application) {
        synchronized (Application.class) {
            open = Stream.concat(Stream.of(application), open.stream()).toList();
        }
        WovenClass.forgetAll();
        return application;
    }

    /** The same list for as long as none is opened or closed. */
    static List<Application> allOpen() {
        return open;
    }

    static Application plain() {
        return new Application(new Planner(PLAIN), null, null);
    }

    boolean sees(Class<?> type) {
        for (ClassLoader each = loader; each != null; each = each.getParent()) {
            if (each == type.getClassLoader()) {
                return true;
            }
        }
        return false;
    }

    boolean owns(Object target) {
        return members.contains(target);
    }

    boolean has(Environment other) {
        return environment == other;
    }

    /** The plan to run around this declaration; null if it has none. */
    @Nullable
    Plan plan(Method method, Class<?> type) {
        Plan plan = planner == null ? null : planner.plan(method, type);
        // An overridden declaration runs only through super, and the plan is already around the override.
        return plan != null && plan.method().equals(method) ? plan : null;
    }
}
