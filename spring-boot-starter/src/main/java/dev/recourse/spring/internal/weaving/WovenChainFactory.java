package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.aspects.internal.weaving.WovenApplication;
import dev.recourse.spring.internal.context.Targets;
import dev.recourse.spring.internal.proxy.Placement;
import dev.recourse.spring.internal.proxy.PlanInterceptor;
import dev.recourse.spring.internal.proxy.RecourseAdvisor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.AdvisorChainFactory;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.ClassUtils;

/**
 * Woven advice lies inside everything that a proxy does, where it would recover from a failure before the transaction
 * has seen it. So the proxy runs the outer half of a woven plan, in the place it has in proxy mode, and the woven advice
 * runs only the rest.
 */
final class WovenChainFactory implements AdvisorChainFactory {
    private static final MethodInterceptor MARK = MethodInvocation::proceed;
    private static final String SECURITY = "org.springframework.security.";
    private static final String SECURITY_ASPECT = SECURITY + "authorization.method.aspectj.PreAuthorizeAspect";

    private final AdvisorChainFactory standard;
    private final Planner planner;

    // Null for a repository, where woven code is planned for the interface that declares it.
    private final @Nullable Class<?> targetClass;

    private WovenChainFactory(AdvisorChainFactory standard, Planner planner, @Nullable Class<?> type) {
        this.standard = standard;
        this.planner = planner;
        this.targetClass = type;
    }

    /** False if the proxy has one already. */
    static boolean install(AdvisedSupport config, Planner planner, @Nullable Class<?> type) {
        if (config.indexOf(MARK) >= 0) {
            return false;
        }
        config.setAdvisorChainFactory(new WovenChainFactory(config.getAdvisorChainFactory(), planner, type));
        Advisor[] advisors = config.getAdvisors();
        int place = advisors.length;
        while (place > 0
                && !(advisors[place - 1] instanceof Ordered other && other.getOrder() < RecourseAdvisor.ORDER)) {
            place--;
        }
        config.addAdvisor(place, new DefaultPointcutAdvisor(MARK));
        return true;
    }

    @Override
    public List<Object> getInterceptorsAndDynamicInterceptionAdvice(
            Advised config, Method method, @Nullable Class<?> actual) {
        List<Object> chain =
                new ArrayList<>(standard.getInterceptorsAndDynamicInterceptionAdvice(config, method, actual));
        int mark = Math.max(0, chain.indexOf(MARK));
        chain.remove(MARK);
        if (targetClass == null && !WeavingDetector.isWoven(method)) {
            return chain;
        }
        Plan plan = planner.plan(method, targetClass != null ? targetClass : method.getDeclaringClass());
        return plan == null || !WeavingDetector.isWoven(plan.method())
                ? chain
                : Placement.guard(withOuterHalf(config, plan, chain, mark), plan);
    }

    private List<Object> withOuterHalf(Advised config, Plan plan, List<Object> chain, int mark) {
        Plan outer = plan.outer();
        if (outer == null) {
            return chain;
        }
        Class<?> type = plan.targetClass();
        Placement placement = Placement.of(plan, type, chain, mark);
        String obstacle = obstacle(config, plan);
        if (placement.between().isEmpty() && (placement.after().isEmpty() || obstacle != null)) {
            return chain;
        }
        if (obstacle != null) {
            throw new MistakesException(List.of(Placement.mistake(plan, obstacle)));
        }
        List<Object> result = new ArrayList<>(placement.before());
        result.add(new PlanInterceptor(outer, type, null));
        result.addAll(placement.between());
        int beforeTheRest = result.size();
        result.addAll(placement.after());
        // A repository calls a default method from the middle of its chain, and on the proxy itself.
        result.add(targetClass == null ? beforeTheRest : result.size(), (MethodInterceptor)
                call -> WovenApplication.handOver(Targets.of(call, type), plan.method(), call::proceed));
        return result;
    }

    /** Why the outer half cannot move into this proxy: there could be a security check further in. */
    private @Nullable String obstacle(Advised config, Plan plan) {
        if (AopProxyUtils.getSingletonTarget(config) instanceof Advised) {
            return "the proxy with its transaction, cache or retry wraps a second proxy, so its woven advice cannot be "
                    + "put in order.\nGive the bean a single proxy.";
        }
        if (ClassUtils.isPresent(SECURITY_ASPECT, plan.targetClass().getClassLoader())
                && isSecured(plan)
                && !hasSecurity(config)) {
            return "it must run inside security, which is woven, and outside a transaction, cache or retry, which is in "
                    + "a proxy.\nWeave both or neither.";
        }
        return null;
    }

    private boolean isSecured(Plan plan) {
        return Stream.of(plan.method(), plan.targetClass())
                .flatMap(element -> MergedAnnotations.from(element, SearchStrategy.TYPE_HIERARCHY).stream())
                .anyMatch(annotation -> annotation.getType().getName().startsWith(SECURITY));
    }

    private static boolean hasSecurity(Advised config) {
        return Stream.of(config.getAdvisors())
                .anyMatch(advisor -> advisor.getAdvice().getClass().getName().startsWith(SECURITY));
    }
}
