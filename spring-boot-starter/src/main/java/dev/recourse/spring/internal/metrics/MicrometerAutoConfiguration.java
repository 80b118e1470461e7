package dev.recourse.spring.internal.metrics;

import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/**
 * Adds a listener for each registry that the application has. A condition can call for them while the post-processors
 * are still being made, so they have the infrastructure role, and leave the registries alone until later.
 */
@AutoConfiguration(
        after = RecourseAutoConfiguration.class,
        afterName = {
            "org.springframework.boot.actuate.autoconfigure.metrics.CompositeMeterRegistryAutoConfiguration",
            "org.springframework.boot.actuate.autoconfigure.observation.ObservationAutoConfiguration",
            "org.springframework.boot.micrometer.metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration",
            "org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration"
        })
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
@EnableConfigurationProperties(MicrometerProperties.class)
final class MicrometerAutoConfiguration {
    private MicrometerAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    @ConditionalOnBean(MeterRegistry.class)
    @ConditionalOnProperty(name = "recourse.micrometer.counters", matchIfMissing = true)
    static final class Counters {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static ConditionCounters recourseCounters(ObjectProvider<MeterRegistry> registry) {
            return new ConditionCounters(registry);
        }

        @Bean
        static BudgetMeters recourseBudgetMeters(
                SpringRuntimeSettings settings, ObjectProvider<MeterRegistry> registry) {
            return new BudgetMeters(settings.retryBudgets().values(), registry);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ObservationRegistry.class)
    @ConditionalOnBean(ObservationRegistry.class)
    @ConditionalOnProperty(name = "recourse.micrometer.events", matchIfMissing = true)
    static final class Events {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static ConditionEvents recourseEvents(ObjectProvider<ObservationRegistry> registry) {
            return new ConditionEvents(registry);
        }
    }
}
