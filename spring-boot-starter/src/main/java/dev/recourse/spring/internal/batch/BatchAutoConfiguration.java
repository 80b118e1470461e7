package dev.recourse.spring.internal.batch;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** Active wherever Spring Batch 5 or 6 is. */
@AutoConfiguration("recourseBatchAutoConfiguration")
@ConditionalOnClass(name = "org.springframework.batch.core.step.AbstractStep")
@ConditionalOnProperty(name = "recourse.enabled", matchIfMissing = true)
final class BatchAutoConfiguration {
    private BatchAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static BatchBarriers recourseBatchBarriers() {
        return new BatchBarriers();
    }
}
