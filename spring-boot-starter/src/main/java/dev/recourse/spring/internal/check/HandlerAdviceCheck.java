package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.MergedAnnotations;

/** Warns of annotations on a handler method that need a proxy. A handler is called on the object itself. */
final class HandlerAdviceCheck implements PlanCheck {
    /** By package: the bean that shows that Spring weaves this advice, if it can. */
    private static final Map<String, String> PROXIED = Map.of(
            "org.springframework.transaction.annotation",
                    "org.springframework.transaction.config.internalTransactionAspect",
            "jakarta.transaction", "org.springframework.transaction.config.internalJtaTransactionAspect",
            "org.springframework.cache.annotation", "org.springframework.cache.config.internalCacheAspect",
            "org.springframework.security.access", "preAuthorizeAspect$0",
            "org.springframework.retry.annotation.Retryable", "",
            "org.springframework.resilience.annotation", "",
            "org.springframework.scheduling.annotation.Async",
                    "org.springframework.scheduling.config.internalAsyncExecutionAspect",
            "io.github.resilience4j", "");

    private final BeanFactory beans;

    HandlerAdviceCheck(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public List<StartupWarning> check(Plan plan) {
        List<StartupWarning> warnings = new ArrayList<>();
        for (Executable invoked : plan.invoked()) {
            List<String> idle = invoked instanceof Method handler ? idleAnnotations(handler) : List.of();
            if (!idle.isEmpty()) {
                warnings.add(new StartupWarning(
                        "advice-on-handler",
                        invoked.getDeclaringClass().getSimpleName() + "." + invoked.getName(),
                        String.join(" and ", idle) + " will not act when it runs as the handler of " + plan
                                + ", because no proxy sees that call."
                                + " Have the handler call a method of another bean, and annotate that."));
            }
        }
        return warnings;
    }

    private List<String> idleAnnotations(Method handler) {
        if (handler.getAnnotations().length == 0) {
            return List.of();
        }
        return MergedAnnotations.from(handler).stream()
                .filter(annotation -> isIdle(annotation.getType().getName(), handler))
                .map(annotation -> "@" + annotation.getRoot().getType().getSimpleName())
                .distinct()
                .toList();
    }

    private boolean isIdle(String annotation, Method handler) {
        if (annotation.startsWith("dev.recourse.annotation.")) {
            return !WeavingDetector.isWoven(handler);
        }
        return PROXIED.entrySet().stream()
                .anyMatch(advice -> annotation.startsWith(advice.getKey()) && !beans.containsBean(advice.getValue()));
    }
}
