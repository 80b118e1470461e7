package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ClassFilter;
import org.springframework.aop.MethodMatcher;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;

/**
 * Makes the auto-proxy creator proxy the beans that have advice, and marks a place in their chains, from which
 * {@link PlacingChainFactory} starts.
 */
public final class RecourseAdvisor implements PointcutAdvisor, Pointcut, ClassFilter, MethodInterceptor, Ordered {
    /** Inside advice that has been given an order, and outside advice that has not. */
    public static final int ORDER = LOWEST_PRECEDENCE - 100;

    private final Planner planner;
    private final ProxyMode mode;

    RecourseAdvisor(Planner planner, ProxyMode mode) {
        this.planner = planner;
        this.mode = mode;
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public Pointcut getPointcut() {
        return this;
    }

    @Override
    public ClassFilter getClassFilter() {
        return this;
    }

    /** The chain factory drops the mark from methods without a plan, so start-up need not look at each method. */
    @Override
    public MethodMatcher getMethodMatcher() {
        return MethodMatcher.TRUE;
    }

    @Override
    public boolean matches(Class<?> beanClass) {
        Class<?> type = ClassUtils.getUserClass(beanClass);
        return planner.mayAdvise(type) && !WeavingDetector.isWovenThroughout(type) && mode.vetoOfClass(type) == null;
    }

    @Override
    public Advice getAdvice() {
        return this;
    }

    /** Reached only in a proxy that someone has built by hand from the advisors of ours. */
    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Object target = invocation.getThis();
        Class<?> type = target == null ? invocation.getMethod().getDeclaringClass() : ClassUtils.getUserClass(target);
        Plan plan = planner.plan(invocation.getMethod(), type);
        return plan == null || WeavingDetector.isWoven(plan.method())
                ? invocation.proceed()
                : new PlanInterceptor(plan, type, null).invoke(invocation);
    }

    /** Spring keys its cache of proxy classes by this text, so it must be the same in every context. */
    @Override
    public String toString() {
        return "Recourse advisor";
    }
}
