package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.proxy.PlanInterceptor;
import dev.recourse.spring.internal.proxy.WrappedProxy;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisorChainFactory;

/** Advises the query and fragment methods of a Spring Data repository where our mode makes no proxy around it. */
final class RepositoryChainFactory implements AdvisorChainFactory {
    private final AdvisorChainFactory standard;
    private final Planner planner;
    private final Class<?> proxyClass;

    RepositoryChainFactory(AdvisorChainFactory standard, Planner planner, Class<?> proxyClass) {
        this.standard = standard;
        this.planner = planner;
        this.proxyClass = proxyClass;
    }

    @Override
    public List<Object> getInterceptorsAndDynamicInterceptionAdvice(
            Advised config, Method method, @Nullable Class<?> targetClass) {
        List<Object> own = standard.getInterceptorsAndDynamicInterceptionAdvice(config, method, targetClass);
        // A handler may be in the class of a fragment alone, which is woven and then runs the annotations itself.
        Plan plan =
                method.isDefault() || !planner.mistakes(proxyClass).isEmpty() ? null : planner.plan(method, proxyClass);
        if (plan == null) {
            return own;
        }
        List<Object> chain = WrappedProxy.withInnerHalf(own, plan, true);
        Plan outer = plan.outer();
        if (outer != null) {
            chain.add(0, new PlanInterceptor(outer, proxyClass, null));
        }
        return chain;
    }
}
