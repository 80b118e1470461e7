package dev.recourse.spring.internal.threads;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;

/** Sets up the later work of futures and publishers. */
@Configuration(proxyBeanMethods = false)
@ImportRuntimeHints(ContextAsyncSettings.Hints.class)
public final class AsyncConfiguration {
    private AsyncConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ContextAsyncSettings recourseAsyncSettings(ConfigurableListableBeanFactory beans, Environment environment) {
        return new ContextAsyncSettings(beans, environment);
    }
}
