package dev.recourse.spring.internal.aot;

import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The context as far as a build may use it: without its policies, whose beans must not be made there. */
final class BuildPlanningContext implements PlanningContext {
    private final PlanningContext context;
    private final Set<Class<?>> handlerBeans = new LinkedHashSet<>();

    BuildPlanningContext(PlanningContext context) {
        this.context = context;
    }

    /** The classes of the beans that a {@code "bean::method"} has named so far. */
    Set<Class<?>> handlerBeans() {
        return handlerBeans;
    }

    @Override
    public String resolve(String text) {
        return context.resolve(text);
    }

    @Override
    public @Nullable Class<?> beanType(String name) {
        Class<?> type = context.beanType(name);
        if (type != null) {
            handlerBeans.add(type);
        }
        return type;
    }

    @Override
    public Map<String, Map<String, String>> overrides() {
        return context.overrides();
    }
}
