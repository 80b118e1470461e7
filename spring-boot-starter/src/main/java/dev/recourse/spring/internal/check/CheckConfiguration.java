package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.config.CoreSettings;
import dev.recourse.spring.internal.context.SpringPlanningContext;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;

/** The checks at start-up. */
@Configuration(proxyBeanMethods = false)
public final class CheckConfiguration {

    private CheckConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static StartupCheck recourseStartupCheck(
            CoreSettings recourseSettings,
            SpringPlanningContext recourseHost,
            Planner recoursePlanner,
            StartupWarnings recourseStartupWarnings) {
        return new StartupCheck(recourseSettings, recourseHost, recoursePlanner, recourseStartupWarnings);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static StartupWarnings recourseStartupWarnings(
            Planner recoursePlanner, SpringPlanningContext recourseHost, Environment environment) {
        return new StartupWarnings(recoursePlanner, recourseHost.beans(), environment);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static PlanCheck recourseHandlerAdviceCheck(ConfigurableListableBeanFactory beans) {
        return new HandlerAdviceCheck(beans);
    }
}
