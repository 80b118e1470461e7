package dev.recourse.spring.internal.neighbour;

import dev.recourse.spring.internal.context.SpringPlanningContext;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** Sets up {@link AspectGuards}, in every mode. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.aspectj.weaver.Advice")
public final class NeighbourConfiguration {
    private NeighbourConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static AspectGuards recourseAspectGuards(SpringPlanningContext recourseHost) {
        return new AspectGuards(recourseHost.beans());
    }
}
