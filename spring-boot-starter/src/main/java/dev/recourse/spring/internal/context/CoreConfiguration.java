package dev.recourse.spring.internal.context;

import dev.recourse.Policies;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.config.CoreSettings;
import dev.recourse.spring.internal.config.PolicyCatalog;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;

/**
 * The beans that every mode needs. They are made while the post-processors are, so they have the infrastructure role
 * and look up the application's beans only when those are needed.
 */
@Configuration(proxyBeanMethods = false)
public final class CoreConfiguration {

    private CoreConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static CoreSettings recourseSettings(Environment environment) {
        return new CoreSettings(environment);
    }

    @Bean(name = SpringRuntimeSettings.BEAN, initMethod = "open", destroyMethod = "close")
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static SpringRuntimeSettings recourseEnvironment(
            CoreSettings recourseSettings, ConfigurableListableBeanFactory beans) {
        return new SpringRuntimeSettings(recourseSettings, beans);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static SpringPlanningContext recourseHost(
            CoreSettings recourseSettings,
            SpringRuntimeSettings recourseEnvironment,
            Environment environment,
            ConfigurableListableBeanFactory beans) {
        return new SpringPlanningContext(recourseSettings, recourseEnvironment, environment, beans);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Planner recoursePlanner(SpringPlanningContext recourseHost) {
        return new Planner(recourseHost);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static PolicyCatalog recoursePolicyCatalog(Environment environment, ConfigurableListableBeanFactory beans) {
        return new PolicyCatalog(environment, beans);
    }

    @Bean
    static Policies recoursePolicies(PolicyCatalog recoursePolicyCatalog) {
        return recoursePolicyCatalog.policies();
    }
}
