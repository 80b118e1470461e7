package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.weaving.WovenApplication;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** With {@code recourse.enabled=false}, woven advice has to be told to stand aside. */
@Configuration(proxyBeanMethods = false)
public final class DisabledWeavingConfiguration {
    private DisabledWeavingConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static WovenBeans recourseWovenBeans(ConfigurableListableBeanFactory beans) {
        return new WovenBeans(WovenApplication.openDisabled(WeavingConfiguration.loaderOf(beans)));
    }
}
