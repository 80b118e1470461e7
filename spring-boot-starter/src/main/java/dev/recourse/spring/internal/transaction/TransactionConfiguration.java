package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.spring.internal.check.PlanCheck;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Role;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;

/** Watches the transactions of every transaction manager bean, in every mode. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.transaction.TransactionExecutionListener")
@ImportRuntimeHints(TransactionHints.class)
public final class TransactionConfiguration {
    private TransactionConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Registrar recourseTransactionListeners() {
        return new Registrar();
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TransactionWatcher recourseTransactionWatcher(BeanFactory beans) {
        return new DefaultTransactionWatcher(beans);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static PlanCheck recourseTransactionChecks(BeanFactory beans) {
        return new TransactionChecks(beans);
    }

    /** Boot gives listener beans only to the managers that it configures itself. */
    static final class Registrar implements BeanPostProcessor, PriorityOrdered {
        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String beanName) {
            if (bean instanceof AbstractPlatformTransactionManager manager) {
                add(manager, new CommitGuard(manager));
            } else if (DefaultTransactionWatcher.R2DBC && bean instanceof ConfigurableTransactionManager reactive) {
                TransactionEvents.expect();
                add(reactive, new R2dbcRollbacks());
            }
            return bean;
        }

        private static void add(ConfigurableTransactionManager manager, TransactionExecutionListener listener) {
            if (manager.getTransactionExecutionListeners().stream().noneMatch(listener.getClass()::isInstance)) {
                // A new list, as the present one may be immutable or shared.
                List<TransactionExecutionListener> listeners =
                        new ArrayList<>(manager.getTransactionExecutionListeners());
                listeners.add(listener);
                manager.setTransactionExecutionListeners(listeners);
            }
        }
    }
}
