package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.plan.Planner;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.Ordered;

/** Gives each proxy that has our advisor a {@link PlacingChainFactory}, as soon as the proxy is made. */
final class ChainInstaller implements SmartInstantiationAwareBeanPostProcessor, Ordered {
    private final Planner planner;
    private final RecourseAdvisor advisor;
    private final TargetHandles handles = new TargetHandles();

    ChainInstaller(Planner planner, RecourseAdvisor advisor) {
        this.planner = planner;
        this.advisor = advisor;
    }

    /** Right after the auto-proxy creator. */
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
        if (config == null || config.isFrozen() || config.getAdvisorChainFactory() instanceof PlacingChainFactory) {
            return bean;
        }
        if (config.indexOf((Advisor) advisor) >= 0) {
            if (!wrapsAdvisedProxy(config)) {
                config.setAdvisorChainFactory(
                        new PlacingChainFactory(config.getAdvisorChainFactory(), planner, handles));
            }
            // The advisors of a parent context apply too. Changing the list also drops the chains cached so far.
            for (Advisor other : config.getAdvisors()) {
                if (other == advisor && config.getAdvisorChainFactory() instanceof PlacingChainFactory) {
                    config.replaceAdvisor(other, other);
                } else if (other instanceof RecourseAdvisor) {
                    config.removeAdvisor(other);
                }
            }
        }
        return bean;
    }

    /** As when a {@code @Bean} method returns another bean. The advice must not run twice. */
    private static boolean wrapsAdvisedProxy(AdvisedSupport config) {
        AdvisedSupport inner = config.getTargetSource() instanceof SingletonTargetSource source
                ? Proxies.configOf(source.getTarget())
                : null;
        return inner != null && (Proxies.isMarked(inner) || wrapsAdvisedProxy(inner));
    }
}
