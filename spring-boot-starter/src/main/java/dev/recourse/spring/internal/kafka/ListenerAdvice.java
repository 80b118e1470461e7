package dev.recourse.spring.internal.kafka;

import dev.recourse.Restarts;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.kafka.support.Acknowledgment;
import org.springframework.util.ReflectionUtils;

/** The innermost advice of a container. It makes each call a {@link Delivery}, and holds the acknowledgment until that has ended. */
final class ListenerAdvice implements MethodInterceptor {
    private final DeadLetters deadLetters;
    private final @Nullable Method splitting;
    private final boolean removesUnreadable;

    /**
     * Makes the advice.
     *
     * @param splitting the listener's method if that splits, and otherwise null
     * @param removesUnreadable whether a record of a batch that could not be deserialized is dead-lettered in its place
     */
    ListenerAdvice(DeadLetters deadLetters, @Nullable Method splitting, boolean removesUnreadable) {
        this.deadLetters = deadLetters;
        this.splitting = splitting;
        this.removesUnreadable = removesUnreadable;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        if (!invocation.getMethod().getName().equals("onMessage")) {
            return invocation.proceed();
        }
        @Nullable Object[] arguments = invocation.getArguments().clone();
        Delivery delivery = new Delivery(deadLetters, find(arguments, Consumer.class), splitting);
        List<ConsumerRecord<?, ?>> batch = arguments[0] instanceof List<?> list
                ? list.stream()
                        .<ConsumerRecord<?, ?>>map(ConsumerRecord.class::cast)
                        .toList()
                : null;
        boolean hasUnreadable = batch != null
                && removesUnreadable
                && batch.stream().anyMatch(record -> DeadLetters.failureToRead(record) != null);
        Acknowledgment real = find(arguments, Acknowledgment.class);
        HeldAcknowledgment held =
                real == null ? null : new HeldAcknowledgment(real, splitting != null || hasUnreadable);
        Arrays.setAll(arguments, i -> real != null && arguments[i] == real ? held : arguments[i]);

        delivery.run(() -> {
            if (arguments[0] instanceof ConsumerRecord<?, ?> record) {
                Restarts.offer(DeadLetterStep.RESTART, List.of(Exception.class), given -> {
                            delivery.deadLetter(record, (Exception) given[0]);
                            return record;
                        })
                        .run(() -> proceed(invocation, arguments));
            } else if (batch == null) {
                proceed(invocation, arguments);
            } else if (hasUnreadable) {
                aroundUnreadable(batch, delivery, invocation, arguments);
            } else {
                deliver(batch, delivery, invocation, arguments);
            }
        });
        if (held != null) {
            // The listener never comes to acknowledge if all that it was given is dead-lettered.
            held.release(delivery.sent() >= (batch == null ? 1 : Math.max(1, batch.size())));
        }
        return null;
    }

    /** Delivers the runs between the unreadable records, so that the dead letters keep their order. */
    private static void aroundUnreadable(
            List<ConsumerRecord<?, ?>> batch,
            Delivery delivery,
            MethodInvocation invocation,
            @Nullable Object[] arguments)
            throws Exception {
        int from = 0;
        for (int i = 0; i <= batch.size(); i++) {
            Exception failure = i < batch.size() ? DeadLetters.failureToRead(batch.get(i)) : null;
            if ((failure != null || i == batch.size()) && from < i) {
                deliver(batch.subList(from, i), delivery, invocation, arguments);
            }
            if (failure != null) {
                delivery.deadLetter(batch.get(i), failure);
                from = i + 1;
            }
        }
    }

    private static void deliver(
            List<ConsumerRecord<?, ?>> records,
            Delivery delivery,
            MethodInvocation invocation,
            @Nullable Object[] arguments)
            throws Exception {
        delivery.narrowTo(records);
        arguments[0] = new ArrayList<>(records);
        proceed(invocation, arguments);
    }

    private static void proceed(MethodInvocation invocation, @Nullable Object[] arguments) throws Exception {
        try {
            ((ProxyMethodInvocation) invocation).invocableClone(arguments).proceed();
        } catch (Throwable thrown) {
            ReflectionUtils.rethrowException(thrown);
        }
    }

    private static <T> @Nullable T find(@Nullable Object[] arguments, Class<T> type) {
        return Stream.of(arguments)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }
}
