package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisorChainFactory;
import org.springframework.util.ClassUtils;

/**
 * Builds the chain of one method, with interceptors that are bound to its plan. Spring caches the chain, and asks again
 * whenever the advisors change. So a call looks nothing up, and advice that is added later gets its proper place.
 */
final class PlacingChainFactory implements AdvisorChainFactory {
    private final AdvisorChainFactory standard;
    private final Planner planner;
    private final TargetHandles handles;

    PlacingChainFactory(AdvisorChainFactory standard, Planner planner, TargetHandles handles) {
        this.standard = standard;
        this.planner = planner;
        this.handles = handles;
    }

    @Override
    public List<Object> getInterceptorsAndDynamicInterceptionAdvice(
            Advised config, Method method, @Nullable Class<?> targetClass) {
        List<Object> chain =
                new ArrayList<>(standard.getInterceptorsAndDynamicInterceptionAdvice(config, method, targetClass));
        int mark = IntStream.range(0, chain.size())
                .filter(i -> chain.get(i) instanceof RecourseAdvisor)
                .findFirst()
                .orElse(-1);
        if (mark < 0) {
            return chain;
        }
        chain.remove(mark);
        Class<?> type = targetClass == null ? method.getDeclaringClass() : ClassUtils.getUserClass(targetClass);
        Plan plan = planner.plan(method, type);
        // In a repository, a default method is all that there is to weave.
        if (plan == null || WeavingDetector.isWoven(Proxy.isProxyClass(type) ? method : plan.method())) {
            return chain;
        }
        Placement placement = Placement.of(plan, type, chain, mark);
        WrappedProxy wrapped = WrappedProxy.behind(config, method, plan);
        if (wrapped != null) {
            return around(wrapped, plan, placement);
        }
        MethodHandle direct =
                placement.after().isEmpty() && targetClass != null && !plan.suspends() ? handles.of(method) : null;
        Plan outer = plan.outer();
        Plan inner = plan.inner();

        List<Object> result = new ArrayList<>(placement.before());
        if (placement.between().isEmpty()) {
            result.add(new PlanInterceptor(plan, type, direct));
        } else {
            if (outer != null) {
                result.add(new PlanInterceptor(outer, type, null));
            }
            result.addAll(placement.between());
            if (inner != null) {
                result.add(new PlanInterceptor(inner, type, direct));
            }
        }
        result.addAll(placement.after());
        return Placement.guard(result, plan);
    }

    private static List<Object> around(WrappedProxy wrapped, Plan plan, Placement placement) {
        List<Object> result = new ArrayList<>(placement.before());
        Plan outer = plan.outer();
        if (outer != null) {
            result.add(new PlanInterceptor(outer, plan.targetClass(), null));
        }
        result.addAll(placement.between());
        result.addAll(placement.after());
        result.add(wrapped);
        return Placement.guard(result, plan);
    }
}
