package dev.recourse.spring.internal.neighbour;

import dev.recourse.spring.internal.proxy.Proxies;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.aspectj.AspectJAroundAdvice;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.Ordered;

/** Puts an {@link UnwindingGuard} around each aspect of Resilience4j and Micrometer, in whichever proxy has one. */
final class AspectGuards implements SmartInstantiationAwareBeanPostProcessor, Ordered {
    private final BeanFactory beans;

    AspectGuards(BeanFactory beans) {
        this.beans = beans;
    }

    /** After the auto-proxy creator. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }

    @Override
    public Object getEarlyBeanReference(Object bean, String beanName) {
        return postProcessAfterInitialization(bean, beanName);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        AdvisedSupport config = Proxies.configOf(bean);
        if (config == null || config.isFrozen() || Proxies.hasAdvisor(config, Beside.class)) {
            return bean;
        }
        for (Advisor advisor : config.getAdvisors()) {
            UnwindingGuard guard = advisor.getAdvice() instanceof AspectJAroundAdvice advice
                    ? guardOf(
                            advice.getAspectJAdviceMethod().getDeclaringClass().getName())
                    : null;
            if (guard != null && advisor instanceof PointcutAdvisor aspect) {
                config.addAdvisor(config.indexOf(aspect), new Beside(aspect, guard::outside));
                config.addAdvisor(config.indexOf(aspect) + 1, new Beside(aspect, guard::inside));
            }
        }
        return bean;
    }

    private @Nullable UnwindingGuard guardOf(String aspect) {
        if (aspect.startsWith("io.github.resilience4j.")) {
            return aspect.endsWith(".CircuitBreakerAspect") ? new CircuitBreakerGuard(beans) : new UnwindingGuard();
        }
        return aspect.startsWith("io.micrometer.") ? new MeterGuard() : null;
    }

    /** Applies to the same methods as an aspect, and has its order. */
    private static final class Beside extends StaticMethodMatcherPointcutAdvisor {
        private final transient PointcutAdvisor aspect;

        Beside(PointcutAdvisor aspect, MethodInterceptor interceptor) {
            super(interceptor);
            this.aspect = aspect;
            setOrder(aspect instanceof Ordered ordered ? ordered.getOrder() : LOWEST_PRECEDENCE);
        }

        @Override
        public boolean matches(Method method, Class<?> targetClass) {
            return aspect.getPointcut().getMethodMatcher().matches(method, targetClass);
        }
    }
}
