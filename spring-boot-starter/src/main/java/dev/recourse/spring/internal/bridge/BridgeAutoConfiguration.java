package dev.recourse.spring.internal.bridge;

import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.check.SettingsCheck;
import dev.recourse.spring.internal.check.StartupWarning;
import dev.recourse.spring.internal.context.ErrorParts;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import java.util.List;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Role;

/** Sets up the bridges that the application has asked for. */
@AutoConfiguration(after = RecourseAutoConfiguration.class)
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
@EnableConfigurationProperties(BridgeProperties.class)
final class BridgeAutoConfiguration {
    private BridgeAutoConfiguration() {}

    @Bean
    @ConditionalOnBooleanProperty("recourse.bridges.jdbc.enabled")
    static DataSourceWatcher recourseDataSourceWatcher() {
        return new DataSourceWatcher();
    }

    @Bean
    @ConditionalOnMissingClass("ch.qos.logback.classic.LoggerContext")
    static SettingsCheck recourseLogbackCheck(BridgeProperties properties) {
        return () -> properties.logback().loggers().isEmpty()
                ? List.of()
                : List.of(
                        new StartupWarning(
                                "bridge-without-logback",
                                "recourse.bridges.logback.loggers",
                                "It does nothing, because the application does not log with Logback. Switch to Logback, or remove the key."));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "ch.qos.logback.classic.LoggerContext")
    static final class FromLogback {
        // Also without loggers: Boot drops all filters when any context starts or stops, and this restores the others'.
        @Bean
        @Lazy(false)
        static DisposableBean recourseLogbackBridge(BridgeProperties properties, SpringRuntimeSettings environment) {
            return LogFilter.install(properties.logback().loggers(), environment::isInForce)::run;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "jakarta.validation.ConstraintViolation")
    @ConditionalOnBooleanProperty("recourse.bridges.validation.enabled")
    static final class FromValidation {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static ErrorParts recourseViolationParts() {
            return ViolationErrors::partsOf;
        }
    }
}
