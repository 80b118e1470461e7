package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WovenApplication;
import dev.recourse.spring.internal.context.LazyBeans;
import dev.recourse.spring.internal.context.SpringPlanningContext;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import dev.recourse.spring.internal.transaction.RollbackInterceptor;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** Woven code runs whatever the mode is, so all but the mode's own rules are there in proxy mode too. */
@Configuration(proxyBeanMethods = false)
public final class WeavingConfiguration {
    private static final String TRANSACTION_ASPECT = "org.springframework.transaction.config.internalTransactionAspect";

    private WeavingConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static WovenBeans recourseWovenBeans(
            Planner recoursePlanner, SpringRuntimeSettings recourseEnvironment, SpringPlanningContext recourseHost) {
        ConfigurableListableBeanFactory beans = recourseHost.beans();
        Supplier<WovenApplication.Transactions> transactions = new LazyBeans<>(
                () -> beans.containsBean(TRANSACTION_ASPECT)
                        ? RollbackInterceptor.woven(beans.getBean(TRANSACTION_ASPECT))
                        : WovenApplication.Transactions.NONE,
                WovenApplication.Transactions.NONE);
        return new WovenBeans(
                WovenApplication.open(recoursePlanner, recourseEnvironment, loaderOf(beans), transactions));
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ProxyJoiner recourseProxyJoiner(Planner recoursePlanner, SpringPlanningContext recourseHost) {
        return new ProxyJoiner(recoursePlanner, recourseHost.beans().containsBeanDefinition("recourseWeavingMode"));
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnProperty(name = "recourse.mode", havingValue = "aspectj")
    static WeavingMode recourseWeavingMode(WovenBeans recourseWovenBeans, ConfigurableListableBeanFactory beans) {
        return new WeavingMode(recourseWovenBeans, beans);
    }

    static ClassLoader loaderOf(ConfigurableListableBeanFactory beans) {
        return Objects.requireNonNullElse(beans.getBeanClassLoader(), WeavingConfiguration.class.getClassLoader());
    }
}
