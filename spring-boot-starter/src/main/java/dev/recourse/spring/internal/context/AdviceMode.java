package dev.recourse.spring.internal.context;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one value of {@code recourse.mode} cannot do. The mode in force declares a bean of this type. */
public interface AdviceMode {

    /** As {@link PlanningContext#veto}. */
    @Nullable
    String veto(Method method, Class<?> targetClass);

    /** What is wrong with a bean that has plans and may not exist yet, beyond the vetoes of its class. */
    default List<Mistake> mistakesOfDefinition(String beanName, Class<?> targetClass) {
        return List.of();
    }

    /** What is wrong with a bean that has plans, as the auto-proxy creator has left it. Asked for each instance. */
    default List<Mistake> mistakesOfInstance(Object bean, Class<?> targetClass) {
        return List.of();
    }
}
