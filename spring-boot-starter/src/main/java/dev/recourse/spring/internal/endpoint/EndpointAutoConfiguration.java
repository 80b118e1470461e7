package dev.recourse.spring.internal.endpoint;

import dev.recourse.Diagnostics;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** Adds the endpoint once the application has exposed it. */
@AutoConfiguration(after = RecourseAutoConfiguration.class)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
final class EndpointAutoConfiguration {
    private EndpointAutoConfiguration() {}

    @Bean
    @ConditionalOnAvailableEndpoint
    static RecourseEndpoint recourseEndpoint(Planner planner, Diagnostics diagnostics) {
        return new RecourseEndpoint(planner, diagnostics);
    }
}
