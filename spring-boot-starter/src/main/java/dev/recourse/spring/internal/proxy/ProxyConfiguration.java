package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.context.SpringPlanningContext;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/** The beans of {@code recourse.mode=proxy}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "recourse.mode", havingValue = "proxy", matchIfMissing = true)
@Import(ProxyConfiguration.AutoProxying.class)
public final class ProxyConfiguration {

    private ProxyConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ProxyMode recourseProxyMode(
            Planner recoursePlanner, Environment environment, SpringPlanningContext recourseHost) {
        return new ProxyMode(recoursePlanner, proxiesClasses(environment), recourseHost.beans());
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static RecourseAdvisor recourseAdvisor(Planner recoursePlanner, ProxyMode recourseProxyMode) {
        return new RecourseAdvisor(recoursePlanner, recourseProxyMode);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ChainInstaller recourseChainInstaller(Planner recoursePlanner, RecourseAdvisor recourseAdvisor) {
        return new ChainInstaller(recoursePlanner, recourseAdvisor);
    }

    /** Boot's default, which is also in force where its own AOP configuration is not imported. */
    private static boolean proxiesClasses(Environment environment) {
        return environment.getProperty("spring.aop.auto", Boolean.class, true)
                && environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true);
    }

    /** Registers the auto-proxy creator that {@code @Transactional} uses too, and that needs no AspectJ. */
    static final class AutoProxying implements ImportBeanDefinitionRegistrar {
        private final Environment environment;

        AutoProxying(Environment environment) {
            this.environment = environment;
        }

        @Override
        public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
            AopConfigUtils.registerAutoProxyCreatorIfNecessary(registry);
            if (proxiesClasses(environment)) {
                AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(registry);
            }
        }
    }
}
