package dev.recourse.spring.internal.kafka;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.aopalliance.intercept.MethodInterceptor;
import org.apache.kafka.clients.consumer.Consumer;
import org.springframework.aop.framework.ProxyFactory;

/**
 * Remembers the partitions of dead-letter topics. Spring's recoverer asks the consumer for them before each send, and that
 * request queues behind the consumer's fetch, which waits half a second by default.
 */
final class KnownPartitions {
    /** As long as Kafka's own clients keep metadata. */
    private static final long KEPT_NANOS = TimeUnit.MINUTES.toNanos(5);

    private record Known(List<?> partitions, long since) {}

    private final Map<String, Known> topics = new ConcurrentHashMap<>();

    /** The consumer, but for answering from here where it can. */
    Consumer<?, ?> around(Consumer<?, ?> consumer) {
        ProxyFactory proxy = new ProxyFactory(Consumer.class, (MethodInterceptor) call -> {
            if (!call.getMethod().getName().equals("partitionsFor")
                    || !(call.getArguments()[0] instanceof String topic)) {
                return call.proceed();
            }
            Known known = topics.get(topic);
            if (known != null && System.nanoTime() - known.since() < KEPT_NANOS) {
                return known.partitions();
            }
            Object answer = call.proceed();
            if (answer instanceof List<?> partitions && !partitions.isEmpty()) {
                topics.put(topic, new Known(partitions, System.nanoTime()));
            }
            return answer;
        });
        proxy.setTarget(consumer);
        return (Consumer<?, ?>) proxy.getProxy(Consumer.class.getClassLoader());
    }

    void forget() {
        topics.clear();
    }
}
