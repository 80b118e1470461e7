package dev.recourse.spring.internal.transaction;

import dev.recourse.spring.internal.context.FailureWatcher;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;

/** Watches the transactions of every transaction manager bean, in every mode. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.transaction.TransactionExecutionListener")
public final class TransactionConfiguration {

    private TransactionConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Registrar recourseTransactionWatcher() {
        return new Registrar();
    }

    /** Boot gives listener beans only to the managers that it configures itself. */
    static final class Registrar implements BeanPostProcessor, FailureWatcher, PriorityOrdered {
        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String beanName) {
            if (bean instanceof AbstractPlatformTransactionManager manager
                    && manager.getTransactionExecutionListeners().stream()
                            .noneMatch(DoomedTransactions.class::isInstance)) {
                // A new list, as the present one may be immutable or shared.
                List<TransactionExecutionListener> listeners =
                        new ArrayList<>(manager.getTransactionExecutionListeners());
                listeners.add(new DoomedTransactions());
                manager.setTransactionExecutionListeners(listeners);
            }
            return bean;
        }

        @Override
        public void bodyFailed(Object condition) {
            DoomedTransactions.blame(condition);
        }
    }
}
