package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/** Warns of a bean that calls its own annotated method, which its proxy never sees. */
final class SelfCallCheck {
    private SelfCallCheck() {}

    static List<StartupWarning> check(Planner planner, Class<?> type) {
        if (type.isInterface()
                || Proxy.isProxyClass(type)
                || planner.plans(type).stream().allMatch(plan -> WeavingDetector.isWoven(plan.method()))) {
            return List.of();
        }
        List<Class<?>> hierarchy = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            hierarchy.add(each);
        }
        hierarchy.addAll(ClassUtils.getAllInterfacesForClassAsSet(type));
        hierarchy.removeIf(each -> each.getName().startsWith("java."));

        Map<String, Plan> advised = new HashMap<>();
        for (Class<?> owner : hierarchy) {
            for (Method method : owner.getDeclaredMethods()) {
                Plan plan = planner.plan(method, type);
                if (plan != null && !WeavingDetector.isWoven(plan.method())) {
                    advised.put(method.getName() + Type.getMethodDescriptor(method), plan);
                }
            }
        }
        Map<Plan, Set<String>> callers = new HashMap<>();
        for (Class<?> owner : hierarchy) {
            SelfCalls.in(owner, advised.keySet(), (caller, callee) -> {
                Plan plan = advised.get(callee);
                if (plan != null) {
                    callers.computeIfAbsent(plan, key -> new TreeSet<>()).add(owner.getSimpleName() + "." + caller);
                }
            });
        }
        return callers.entrySet().stream()
                .map(entry -> new StartupWarning(
                        "self-call",
                        entry.getKey(),
                        "Its annotations do nothing when " + String.join(" or ", entry.getValue())
                                + " calls it, because a call on this does not pass the proxy."
                                + " Move it to another bean, or weave the class."))
                .toList();
    }
}
