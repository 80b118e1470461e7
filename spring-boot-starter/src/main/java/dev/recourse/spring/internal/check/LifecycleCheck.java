package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanDefinition;

/** Warns of annotations on methods that Spring calls on the bean itself, and not on its proxy. */
final class LifecycleCheck {
    private static final Set<String> ANNOTATIONS = Set.of(
            "jakarta.annotation.PostConstruct",
            "jakarta.annotation.PreDestroy",
            "javax.annotation.PostConstruct",
            "javax.annotation.PreDestroy");

    private LifecycleCheck() {}

    static List<StartupWarning> check(List<Plan> plans, @Nullable BeanDefinition definition) {
        List<StartupWarning> warnings = new ArrayList<>();
        for (Plan plan : plans) {
            if (!WeavingDetector.isWoven(plan.method()) && isCallback(plan, definition)) {
                warnings.add(
                        new StartupWarning(
                                "lifecycle-method",
                                plan,
                                "Its annotations do nothing when Spring initializes or destroys the bean, because that call does not pass the proxy."
                                        + " Call it from another bean, use an @EventListener for ApplicationReadyEvent, or weave the class."));
            }
        }
        return warnings;
    }

    private static boolean isMarked(Method method) {
        for (Annotation annotation : method.getAnnotations()) {
            if (ANNOTATIONS.contains(annotation.annotationType().getName())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCallback(Plan plan, @Nullable BeanDefinition definition) {
        Method method = plan.method();
        String name = method.getName();
        return method.getParameterCount() == 0
                && (isMarked(method)
                        || (name.equals("afterPropertiesSet")
                                && InitializingBean.class.isAssignableFrom(plan.targetClass()))
                        || (name.equals("destroy") && DisposableBean.class.isAssignableFrom(plan.targetClass()))
                        || (definition != null
                                && (name.equals(definition.getInitMethodName())
                                        || name.equals(definition.getDestroyMethodName()))));
    }
}
