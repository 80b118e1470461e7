package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.spring.internal.proxy.Placement;
import dev.recourse.spring.internal.proxy.Proxies;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.util.ClassUtils;

/**
 * Gives each proxy of a woven bean a {@link WovenChainFactory}. It has no order, so it runs after the post-processors
 * that make proxies.
 */
final class ProxyJoiner implements SmartInstantiationAwareBeanPostProcessor, SmartInitializingSingleton {
    private record Joined(AdvisedSupport config, Class<?> type, boolean subclassed) {}

    private final Planner planner;
    private final boolean weaves;

    // Planning needs the policy beans, which may need the very bean at hand. So checks wait until those exist.
    private final Queue<Joined> unchecked = new ConcurrentLinkedQueue<>();
    private volatile boolean started;

    ProxyJoiner(Planner planner, boolean weaves) {
        this.weaves = weaves;
        this.planner = planner;
    }

    @Override
    public Object getEarlyBeanReference(Object bean, String beanName) {
        return postProcessAfterInitialization(bean, beanName);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        AdvisedSupport config = Proxies.configOf(bean);
        // A scoped proxy is left alone: its target is a bean of its own.
        if (config == null || bean instanceof AopInfrastructureBean) {
            return bean;
        }
        joinRepository(bean);
        Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(bean));
        if (WeavingDetector.hasWovenCode(type) && planner.mayAdvise(type)) {
            if (!config.isFrozen()) {
                WovenChainFactory.install(config, planner, type);
            }
            unchecked.add(new Joined(config, type, AopUtils.isCglibProxy(bean)));
            if (started) {
                check();
            }
        }
        return bean;
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        check();
    }

    /** The woven default methods of a Spring Data repository run inside the transactions of its own proxy. */
    private void joinRepository(@Nullable Object proxy) {
        AdvisedSupport config = Proxies.configOf(proxy);
        if (proxy == null || config == null || !WeavingDetector.hasWovenCode(proxy.getClass())) {
            return;
        }
        if (!Proxies.isRepository(config)) {
            joinRepository(AopProxyUtils.getSingletonTarget(config));
        } else if (!config.isFrozen() && WovenChainFactory.install(config, planner, null) && weaves) {
            config.setAdvisorChainFactory(
                    new RepositoryChainFactory(config.getAdvisorChainFactory(), planner, proxy.getClass()));
        }
    }

    private void check() {
        List<Mistake> mistakes = new ArrayList<>();
        for (Joined joined = unchecked.poll(); joined != null; joined = unchecked.poll()) {
            for (Plan plan : planner.plans(joined.type())) {
                mistakes.addAll(WeavingDetector.isWoven(plan.method()) ? mistakes(joined, plan) : List.of());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new MistakesException(mistakes);
        }
    }

    private static List<Mistake> mistakes(Joined joined, Plan plan) {
        int modifiers = plan.method().getModifiers();
        if (Modifier.isPrivate(modifiers) || Modifier.isStatic(modifiers)) {
            return List.of();
        }
        if (Modifier.isFinal(modifiers) && joined.subclassed()) {
            return List.of(Placement.mistake(
                    plan,
                    "the bean has a class proxy, so this final method and its handlers would run on the proxy, whose "
                            + "fields are not set.\nRemove the modifier."));
        }
        AdvisedSupport config = joined.config();
        if (config.isFrozen() && plan.outer() != null) {
            return List.of(Placement.mistake(
                    plan,
                    "the bean's proxy is frozen, so its advice cannot be put in order.\nDo not freeze the proxy."));
        }
        try {
            config.getAdvisorChainFactory()
                    .getInterceptorsAndDynamicInterceptionAdvice(config, plan.method(), joined.type());
            return List.of();
        } catch (MistakesException e) {
            return e.mistakes();
        }
    }
}
