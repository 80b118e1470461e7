package dev.recourse.spring.internal.kafka;

import java.lang.reflect.Modifier;
import org.aopalliance.intercept.MethodInterceptor;
import org.slf4j.LoggerFactory;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.kafka.config.AbstractKafkaListenerContainerFactory;
import org.springframework.kafka.config.MethodKafkaListenerEndpoint;
import org.springframework.kafka.listener.AbstractMessageListenerContainer;

/**
 * Has {@link ContainerSetup} see each container that a factory makes. A factory has room for only one customizer, and that
 * is not told the listener's method, so the factory gets a proxy.
 */
final class ContainerFactories implements BeanPostProcessor, DisposableBean {
    private final ConfigurableListableBeanFactory beans;
    private final DeadLetters deadLetters;

    ContainerFactories(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.deadLetters = new DeadLetters(beans);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (!(bean instanceof AbstractKafkaListenerContainerFactory<?, ?, ?> factory)) {
            return bean;
        }
        if (Modifier.isFinal(bean.getClass().getModifiers())) {
            LoggerFactory.getLogger("dev.recourse")
                    .warn(
                            "The class of {} is final, so its listeners get no dead letters and keep their error handler.",
                            beanName);
            return bean;
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) call -> {
            Object made = call.proceed();
            if (made instanceof AbstractMessageListenerContainer<?, ?> container
                    && call.getArguments().length == 1
                    && call.getArguments()[0] instanceof MethodKafkaListenerEndpoint<?, ?> endpoint) {
                new ContainerSetup(beans, deadLetters, endpoint, container).apply(factory.getConsumerFactory());
            }
            return made;
        });
        return proxy.getProxy(beans.getBeanClassLoader());
    }

    @Override
    public void destroy() {
        deadLetters.close();
    }
}
