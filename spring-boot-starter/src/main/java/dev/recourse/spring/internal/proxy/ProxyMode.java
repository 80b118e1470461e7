package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.spring.internal.context.AdviceMode;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** What a proxy cannot advise. */
final class ProxyMode implements AdviceMode {
    private static final String OR_WEAVE = ", or weave the class and set recourse.mode=aspectj.";
    private static final List<Class<?>> INFRASTRUCTURE = List.of(
            Advice.class,
            Advisor.class,
            Pointcut.class,
            AopInfrastructureBean.class,
            BeanPostProcessor.class,
            BeanFactoryPostProcessor.class);

    private final Planner planner;
    private final boolean proxiesClasses;
    private final ConfigurableListableBeanFactory beans;

    ProxyMode(Planner planner, boolean proxiesClasses, ConfigurableListableBeanFactory beans) {
        this.planner = planner;
        this.proxiesClasses = proxiesClasses;
        this.beans = beans;
    }

    @Override
    public @Nullable String veto(Method method, Class<?> targetClass) {
        if (WeavingDetector.isWoven(method)) {
            return WeavingDetector.veto(method);
        }
        // The methods of a JDK proxy are final, but it is proxied through its interfaces in turn.
        String reason = Proxy.isProxyClass(targetClass) ? null : PlanningContext.proxyVeto(method.getModifiers());
        if (reason != null) {
            return reason;
        }
        boolean packagePrivate = (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0;
        if (packagePrivate && !method.getDeclaringClass().getPackageName().equals(targetClass.getPackageName())) {
            return "a proxy cannot advise a package-private method that is inherited from another package.\n"
                    + "Make it protected or public" + OR_WEAVE;
        }
        return vetoOfClass(targetClass);
    }

    @Nullable
    String vetoOfClass(Class<?> type) {
        if (isInfrastructure(type)) {
            return "Spring makes no proxy for a post-processor, an aspect or other advice.\nMove the method to another bean"
                    + OR_WEAVE;
        }
        boolean subclassed = !Proxy.isProxyClass(type)
                && !ClassUtils.isLambdaClass(type)
                && (proxiesClasses || ClassUtils.getAllInterfacesForClass(type).length == 0);
        if (subclassed && (Modifier.isFinal(type.getModifiers()) || type.isSealed())) {
            return "a proxy cannot extend the " + (type.isSealed() ? "sealed" : "final") + " class "
                    + type.getSimpleName() + ".\nMake it a class that can be extended" + OR_WEAVE;
        }
        return null;
    }

    private static boolean isInfrastructure(Class<?> type) {
        for (Class<?> kind : INFRASTRUCTURE) {
            if (kind.isAssignableFrom(type)) {
                return true;
            }
        }
        return MergedAnnotations.from(type).isPresent("org.aspectj.lang.annotation.Aspect");
    }

    @Override
    public List<Mistake> mistakesOfDefinition(String beanName, Class<?> targetClass) {
        if (!proxiesClasses
                && ClassUtils.getAllInterfacesForClass(targetClass).length > 0
                && beans.getBean(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME)
                        instanceof AbstractAutoProxyCreator creator) {
            return unreachable(creator.determineBeanType(targetClass, beanName), targetClass);
        }
        return List.of();
    }

    @Override
    public List<Mistake> mistakesOfInstance(Object bean, Class<?> targetClass) {
        AdvisedSupport config = Proxies.configOf(bean);
        if (config == null || !Proxies.isMarked(config)) {
            return List.of();
        }
        if (config.isFrozen()) {
            return List.of(new Mistake(
                    targetClass.getSimpleName() + ": its proxy is frozen, so its advice cannot be put in order.\n"
                            + "Do not freeze the auto-proxy creator" + OR_WEAVE));
        }
        List<Mistake> mistakes = new ArrayList<>(unreachable(bean.getClass(), targetClass));
        // It takes two other advisors to leave no place for ours.
        if (config.getAdvisorCount() > 2) {
            for (Plan plan : planner.plans(targetClass)) {
                try {
                    config.getAdvisorChainFactory()
                            .getInterceptorsAndDynamicInterceptionAdvice(config, plan.method(), targetClass);
                } catch (MistakesException e) {
                    mistakes.addAll(e.mistakes());
                }
            }
        }
        return mistakes;
    }

    private List<Mistake> unreachable(Class<?> proxyClass, Class<?> targetClass) {
        if (!Proxy.isProxyClass(proxyClass)) {
            return List.of();
        }
        List<Plan> plans = new ArrayList<>(planner.plans(targetClass));
        Stream.of(proxyClass.getInterfaces())
                .filter(type -> type.isAssignableFrom(targetClass))
                .flatMap(type -> Stream.of(type.getMethods()))
                .forEach(method -> plans.remove(planner.plan(method, targetClass)));
        return plans.stream()
                .filter(plan -> !WeavingDetector.isWoven(plan.method()))
                .map(plan -> Placement.mistake(
                        plan,
                        "the bean has a JDK proxy, and none of its interfaces declares this method.\n"
                                + "Declare it in an interface, or set spring.aop.proxy-target-class=true."))
                .toList();
    }
}
