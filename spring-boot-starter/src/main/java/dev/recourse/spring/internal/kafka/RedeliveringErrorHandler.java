package dev.recourse.spring.internal.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.kafka.listener.BatchListenerFailedException;
import org.springframework.kafka.listener.ConsumerAwareRecordRecoverer;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.ListenerExecutionFailedException;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.kafka.listener.RetryListener;
import org.springframework.kafka.support.converter.ConversionException;
import org.springframework.kafka.support.serializer.DeserializationException;
import org.springframework.messaging.converter.MessageConversionException;
import org.springframework.messaging.handler.invocation.MethodArgumentResolutionException;
import org.springframework.util.backoff.ExponentialBackOff;

/**
 * Backs off and delivers again for as long as it takes, where Spring's default handler would drop a record after ten
 * deliveries. Only a record that cannot be read is given up, to the dead-letter topic, since no listener could ever take it.
 */
final class RedeliveringErrorHandler extends DefaultErrorHandler {
    private static final Logger LOGGER = LoggerFactory.getLogger("dev.recourse");
    private static final long FIRST_WAIT = 200;
    private static final long LONGEST_WAIT = 10_000;

    private final DeadLetters deadLetters;

    RedeliveringErrorHandler(DeadLetters deadLetters, boolean batch, long pollInterval) {
        super((ConsumerAwareRecordRecoverer) deadLetters::send, endless(pollInterval));
        this.deadLetters = deadLetters;
        // An error about a whole batch says nothing of any one record.
        setClassifications(
                batch
                        ? new HashMap<>()
                        : new HashMap<>(Map.of(
                                DeserializationException.class,
                                false,
                                ConversionException.class,
                                false,
                                MessageConversionException.class,
                                false,
                                MethodArgumentResolutionException.class,
                                false)),
                true);
        setRetryListeners(new RetryListener() {
            @Override
            public void failedDelivery(ConsumerRecord<?, ?> record, @Nullable Exception error, int attempt) {
                log(record.topic() + "-" + record.partition(), error, attempt);
            }

            @Override
            public void failedDelivery(ConsumerRecords<?, ?> records, Exception error, int attempt) {
                log(records.partitions(), error, attempt);
            }
        });
    }

    private static ExponentialBackOff endless(long pollInterval) {
        ExponentialBackOff backOff = new ExponentialBackOff(FIRST_WAIT, 2);
        backOff.setMaxInterval(Math.min(LONGEST_WAIT, pollInterval / 2));
        return backOff;
    }

    /** Only the class of the error, since its text has not been masked. */
    private static void log(Object place, @Nullable Exception error, int attempt) {
        LOGGER.warn(
                "Delivery {} from {} failed with {}.",
                attempt,
                place,
                error == null
                        ? "an error"
                        : NestedExceptionUtils.getMostSpecificCause(error)
                                .getClass()
                                .getName());
    }

    /** Spring would take a {@code BatchListenerFailedException} at its word, and commit the offsets before its index in a part. */
    @Override
    public void handleBatch(
            Exception thrown,
            ConsumerRecords<?, ?> records,
            Consumer<?, ?> consumer,
            MessageListenerContainer container,
            Runnable invokeListener) {
        Exception error = thrown;
        if (namesARecord(thrown)) {
            error = new ListenerExecutionFailedException("The whole batch is delivered again");
            error.addSuppressed(thrown);
        }
        super.handleBatch(error, records, consumer, container, invokeListener);
    }

    private static boolean namesARecord(Exception thrown) {
        return Stream.<Throwable>iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(64)
                .anyMatch(BatchListenerFailedException.class::isInstance);
    }

    /** Without an {@code ErrorHandlingDeserializer}, the poll itself fails, and would do so for ever. */
    @Override
    public void handleOtherException(
            Exception thrown, Consumer<?, ?> consumer, MessageListenerContainer container, boolean batchListener) {
        if (!(thrown instanceof RecordDeserializationException unreadable)) {
            super.handleOtherException(thrown, consumer, container, batchListener);
            return;
        }
        try {
            deadLetters.send(recordOf(unreadable), consumer, unreadable);
            consumer.seek(unreadable.topicPartition(), unreadable.offset() + 1);
        } catch (RuntimeException e) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_WAIT));
            throw e;
        }
    }

    private static ConsumerRecord<?, ?> recordOf(RecordDeserializationException unreadable) {
        return new ConsumerRecord<>(
                unreadable.topicPartition().topic(),
                unreadable.topicPartition().partition(),
                unreadable.offset(),
                unreadable.timestamp(),
                unreadable.timestampType(),
                ConsumerRecord.NULL_SIZE,
                ConsumerRecord.NULL_SIZE,
                Utils.toNullableArray(unreadable.keyBuffer()),
                Utils.toNullableArray(unreadable.valueBuffer()),
                unreadable.headers(),
                Optional.empty());
    }
}
