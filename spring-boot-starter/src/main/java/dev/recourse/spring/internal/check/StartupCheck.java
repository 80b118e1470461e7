package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.config.CoreSettings;
import dev.recourse.spring.internal.context.SpringPlanningContext;
import dev.recourse.spring.internal.context.Targets;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;

/**
 * Reports all mistakes together, before the singletons are made. What only an instance can show, such as the class
 * behind a {@code @Bean} method that returns an interface, is reported as that instance is made.
 */
final class StartupCheck
        implements BeanFactoryInitializer<ListableBeanFactory>, BeanPostProcessor, SmartInitializingSingleton, Ordered {

    private record Instance(Object bean, Class<?> type) {}

    private final CoreSettings settings;
    private final SpringPlanningContext planning;
    private final Planner planner;
    private final StartupWarnings warnings;
    private final ConfigurableListableBeanFactory beans;
    private final SelectorCheck selectors;

    // Planning needs the policy beans, which may need the very bean at hand. So early beans wait until those exist.
    private final Queue<Instance> early = new ConcurrentLinkedQueue<>();
    private volatile boolean started;

    StartupCheck(CoreSettings settings, SpringPlanningContext planning, Planner planner, StartupWarnings warnings) {
        this.warnings = warnings;
        this.settings = settings;
        this.planning = planning;
        this.planner = planner;
        this.beans = planning.beans();
        this.selectors = new SelectorCheck(settings.methods(), planner, beans, planning.isSlice());
    }

    /** After the auto-proxy creator, and after what completes its proxies. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 2;
    }

    @Override
    public void initialize(ListableBeanFactory ignored) {
        List<Mistake> mistakes = new ArrayList<>(settings.mistakes(beans));
        mistakes.addAll(planning.catalog().mistakes());
        started = true;
        for (Instance instance = early.poll(); instance != null; instance = early.poll()) {
            mistakes.addAll(mistakes(instance));
            warnings.report(LifecycleCheck.check(planner.plans(instance.type()), null));
        }
        for (String name : beans.getBeanDefinitionNames()) {
            mistakes.addAll(mistakesOfDefinition(name));
        }
        mistakes.addAll(selectors.mistakes());
        report(mistakes);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (started && !(bean instanceof SpringProxy) && planner.mayAdvise(type)) {
            warnings.report(LifecycleCheck.check(
                    planner.plans(type),
                    beans.containsBeanDefinition(beanName) ? beans.getMergedBeanDefinition(beanName) : null));
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        // A scoped proxy is left alone: its target is a bean of its own.
        if (!(bean instanceof AopInfrastructureBean && bean instanceof SpringProxy)) {
            Class<?> type = ClassUtils.getUserClass(AopUtils.getTargetClass(bean));
            if (planner.mayAdvise(type)) {
                inspect(new Instance(bean, type));
            }
        }
        return bean;
    }

    @Override
    public void afterSingletonsInstantiated() {
        report(selectors.mistakes());
    }

    private void inspect(Instance instance) {
        if (started) {
            report(mistakes(instance));
            warnings.checkLate(instance.type());
        } else {
            early.add(instance);
        }
    }

    private List<Mistake> mistakes(Instance instance) {
        return planner.plans(instance.type()).isEmpty()
                ? planner.mistakes(instance.type())
                : planning.mode().mistakesOfInstance(instance.bean(), instance.type());
    }

    private List<Mistake> mistakesOfDefinition(String name) {
        Class<?> type = beans.getBeanDefinition(name).isAbstract() ? null : Targets.classOf(beans, name);
        // The handlers of an abstract type may be in the class of the instance.
        if (type == null || Modifier.isAbstract(type.getModifiers()) || !planner.mayAdvise(type)) {
            return List.of();
        }
        return planner.plans(type).isEmpty()
                ? planner.mistakes(type)
                : planning.mode().mistakesOfDefinition(name, type);
    }

    private static void report(List<Mistake> mistakes) {
        if (!mistakes.isEmpty()) {
            throw new MistakesException(mistakes);
        }
    }
}
