package dev.recourse.spring.internal.threads;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import java.util.List;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;

/** Lets handlers follow tasks, if the application has asked for that. */
@AutoConfiguration(after = RecourseAutoConfiguration.class)
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
@EnableConfigurationProperties(ThreadProperties.class)
final class ThreadsAutoConfiguration {
    private static final String KEY = "recourse.threads.propagate";
    private static final String LIBRARY = "io.micrometer.context.ThreadLocalAccessor";

    private ThreadsAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnBooleanProperty(KEY)
    @ConditionalOnClass(name = LIBRARY)
    @ImportRuntimeHints(ExecutorDecoration.Hints.class)
    static final class Propagating {
        @Bean
        static ExecutorDecoration recourseExecutorDecoration() {
            SurroundingsAccessor.register();
            return new ExecutorDecoration(SurroundingsAccessor.decorator());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnBooleanProperty(KEY)
    @ConditionalOnMissingClass(LIBRARY)
    static final class Lacking {
        // A post-processor, so that it also runs where beans are lazy.
        @Bean
        static BeanFactoryPostProcessor recoursePropagationCheck() {
            return beans -> {
                throw new MistakesException(List.of(new Mistake(KEY
                        + ": Micrometer's context propagation is not on the class path.\n"
                        + "Add the dependency io.micrometer:context-propagation, or remove the key.")));
            };
        }
    }
}
