package dev.recourse.spring.internal.kafka;

import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.spi.AdviceInspector;
import dev.recourse.spi.MethodAdvice;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.kafka.config.MethodKafkaListenerEndpoint;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.AbstractMessageListenerContainer;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.util.ClassUtils;

/** Checks one listener's container, and equips it if the listener splits, parks or dead-letters. */
final class ContainerSetup {
    private static final long DEFAULT_POLL_INTERVAL = 300_000;

    private final ConfigurableListableBeanFactory beans;
    private final AdviceInspector inspector;
    private final DeadLetters deadLetters;
    private final AbstractMessageListenerContainer<?, ?> container;
    private final MethodKafkaListenerEndpoint<?, ?> endpoint;
    private final List<MethodAdvice> own;

    ContainerSetup(
            ConfigurableListableBeanFactory beans,
            DeadLetters deadLetters,
            MethodKafkaListenerEndpoint<?, ?> endpoint,
            AbstractMessageListenerContainer<?, ?> container) {
        this.beans = beans;
        this.inspector = beans.getBean(AdviceInspector.class);
        this.deadLetters = deadLetters;
        this.container = container;
        this.endpoint = endpoint;
        Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(endpoint.getBean()));
        // A listener on a class has no one method.
        Method method = endpoint.getMethod();
        this.own = inspector.adviceOf(type).stream()
                .filter(advice ->
                        method == null || advice.method().equals(AopUtils.getMostSpecificMethod(method, type)))
                .toList();
    }

    void apply(@Nullable ConsumerFactory<?, ?> consumers) {
        long pollInterval = pollInterval(consumers);
        List<MethodAdvice> reached =
                Stream.concat(own.stream(), ofDependencies()).toList();
        for (MethodAdvice advice : own) {
            if (advice.retryWaits().toMillis() > pollInterval) {
                inspector.warn(
                        "retry-outlasts-poll",
                        advice,
                        "Its retries can wait for " + advice.retryWaits().toMillis()
                                + " ms, and Kafka takes its partitions away after max.poll.interval.ms, which is "
                                + pollInterval + ". Give the retry a timeout, or raise that interval.");
            }
        }
        reached.stream()
                .filter(ContainerSetup::setsRecordsAside)
                .findFirst()
                .ifPresent(reason -> equip(reason, pollInterval));
    }

    private static boolean setsRecordsAside(MethodAdvice advice) {
        return advice.has(SplitOnError.class)
                || advice.has(Parkable.class)
                || advice.policySteps().contains(DeadLetterStep.NAME);
    }

    /** The advice of the beans that the listener's bean has been given, and of theirs. */
    private Stream<MethodAdvice> ofDependencies() {
        Set<String> found = new LinkedHashSet<>();
        for (String name : beans.getBeanNamesForType(endpoint.getBean().getClass(), true, false)) {
            addDependencies(name, found);
        }
        return found.stream()
                .filter(beans::containsSingleton)
                .flatMap(name -> Stream.ofNullable(beans.getSingleton(name)))
                .flatMap(bean ->
                        inspector.adviceOf(ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(bean))).stream());
    }

    private void addDependencies(String name, Set<String> found) {
        for (String dependency : beans.getDependenciesForBean(name)) {
            if (found.add(dependency)) {
                addDependencies(dependency, found);
            }
        }
    }

    @SuppressWarnings("removal") // An application can still set the transaction manager that way.
    private void equip(MethodAdvice reason, long pollInterval) {
        ContainerProperties properties = container.getContainerProperties();
        boolean transactional =
                properties.getKafkaAwareTransactionManager() != null || properties.getTransactionManager() != null;
        boolean redelivers = container.getCommonErrorHandler() == null && !transactional;
        if (redelivers) {
            container.setCommonErrorHandler(
                    new RedeliveringErrorHandler(deadLetters, endpoint.isBatchListener(), pollInterval));
        } else if (transactional) {
            inspector.warn(
                    "kafka-transaction-discards",
                    reason,
                    "Its listener's container has a transaction manager, and by default drops a record after ten rollbacks."
                            + " Give the container an AfterRollbackProcessor that never gives up.");
        }
        Method splitting = own.stream()
                .filter(advice -> advice.has(SplitOnError.class))
                .map(MethodAdvice::method)
                .findFirst()
                .orElse(null);
        FilteredRecords.watch(properties.getMessageListener());
        List<Advice> chain = new ArrayList<>(List.of(properties.getAdviceChain()));
        chain.add(new ListenerAdvice(deadLetters, splitting, redelivers));
        properties.setAdviceChain(chain.toArray(Advice[]::new));
    }

    private long pollInterval(@Nullable ConsumerFactory<?, ?> consumers) {
        String key = ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG;
        Object value =
                container.getContainerProperties().getKafkaConsumerProperties().get(key);
        if (value == null && consumers instanceof DefaultKafkaConsumerFactory<?, ?> configured) {
            value = configured.getConfigurationProperties().get(key);
        }
        return value == null
                ? DEFAULT_POLL_INTERVAL
                : Long.parseLong(value.toString().strip());
    }
}
