package dev.recourse.benchmarks.app;

import dev.recourse.annotation.OnError;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** The least that a proxy can do, around each method that has {@link OnError}. */
final class PassThrough implements MethodInterceptor {
    @Configuration(proxyBeanMethods = false)
    static class Enabled {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        Advisor passThroughAdvisor() {
            return new DefaultPointcutAdvisor(
                    AnnotationMatchingPointcut.forMethodAnnotation(OnError.class), new PassThrough());
        }
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        return invocation.proceed();
    }
}
