package dev.recourse.spring.internal.kafka;

import dev.recourse.spi.AdviceInspector;
import dev.recourse.spi.PolicyStep;
import dev.recourse.spring.RecourseAutoConfiguration;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** Active wherever Spring Kafka is. It changes only the listeners that split, park or dead-letter. */
@AutoConfiguration(value = "recourseKafkaAutoConfiguration", after = RecourseAutoConfiguration.class)
@ConditionalOnClass(name = "org.springframework.kafka.core.KafkaTemplate")
final class KafkaAutoConfiguration {
    private KafkaAutoConfiguration() {}

    /** Also with Recourse turned off, since the policies are still read. */
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static PolicyStep recourseDeadLetterStep() {
        return new DeadLetterStep();
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnBean(AdviceInspector.class)
    static ContainerFactories recourseKafkaContainerFactories(ConfigurableListableBeanFactory beans) {
        return new ContainerFactories(beans);
    }
}
