package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.SettingsLocator;
import java.lang.reflect.Method;
import java.util.List;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;

/** One woven declaration as it runs on the objects of one class, with its plan in each application that sees it. */
final class WovenMethod {
    private record Planned(@Nullable Plan plan) {}

    private final StaticPart part;
    private final Class<?> actual;
    private final Method declaration;
    private final Class<?> type;
    private final List<WovenApplication> applications;

    // Filled on demand, since a class can be mistaken in an application that never uses it. A race only asks twice.
    private final @Nullable Planned[] plans;

    // The plan if there is one application, as there nearly always is. It spares each call the way through the array.
    private @Nullable Plan only;

    /** For a generated class, {@code actual} is that one, and {@code type} the one that the user wrote. */
    WovenMethod(
            StaticPart part, Class<?> actual, Method declaration, Class<?> type, List<WovenApplication> applications) {
        this.part = part;
        this.actual = actual;
        this.declaration = declaration;
        this.type = type;
        this.applications = applications;
        this.plans = new Planned[applications.size()];
    }

    boolean isAt(StaticPart joinPoint, Class<?> objectClass) {
        return part == joinPoint && actual == objectClass;
    }

    /** The plan to run on this object; null if there is none. */
    @Nullable
    Plan plan(@Nullable Object target) {
        Plan known = only;
        if (known != null) {
            return known;
        }
        int index = plans.length == 1 ? 0 : applicationOf(target);
        Planned planned = plans[index];
        return (planned != null ? planned : planIn(index)).plan;
    }

    WovenApplication.Transactions transactions(@Nullable Object target) {
        return applications.get(plans.length == 1 ? 0 : applicationOf(target)).transactions();
    }

    private Planned planIn(int index) {
        boolean passesOn = WeavingDetector.isGenerated(declaration.getDeclaringClass());
        Planned planned = new Planned(passesOn ? null : applications.get(index).plan(declaration, type));
        plans[index] = planned;
        only = plans.length == 1 ? planned.plan : null;
        return planned;
    }

    /** The object's own application, or else that of the advised caller, or else the newest. */
    private int applicationOf(@Nullable Object target) {
        for (int i = 0; target != null && i < plans.length; i++) {
            if (applications.get(i).owns(target)) {
                return i;
            }
        }
        RuntimeSettings callers = SettingsLocator.current();
        for (int i = 0; i < plans.length; i++) {
            if (applications.get(i).has(callers)) {
                return i;
            }
        }
        return 0;
    }
}
