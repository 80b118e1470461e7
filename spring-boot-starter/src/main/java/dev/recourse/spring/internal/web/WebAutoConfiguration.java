package dev.recourse.spring.internal.web;

import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ProblemDetail;

/** Sets up the problem response, which serves both web stacks, and each stack's filter for warnings. */
@AutoConfiguration(after = RecourseAutoConfiguration.class)
@ConditionalOnWebApplication
@ConditionalOnClass(ProblemDetail.class)
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
@EnableConfigurationProperties(WebProperties.class)
final class WebAutoConfiguration {
    private static final String WARNINGS = "recourse.web.warnings.enabled";

    private WebAutoConfiguration() {}

    @Bean
    @ConditionalOnProperty(name = "recourse.web.problem.enabled", matchIfMissing = true)
    static ProblemAdvice recourseProblemAdvice(WebProperties properties) {
        return new ProblemAdvice(properties.problem());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBooleanProperty(WARNINGS)
    static final class Servlets {
        @Bean
        static ServletWarningsFilter recourseWarningsFilter(WebProperties properties) {
            return new ServletWarningsFilter(properties.warnings());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    @ConditionalOnBooleanProperty(WARNINGS)
    static final class Reactive {
        @Bean
        static ReactiveWarningsFilter recourseWarningsFilter(WebProperties properties) {
            return new ReactiveWarningsFilter(properties.warnings());
        }
    }
}
