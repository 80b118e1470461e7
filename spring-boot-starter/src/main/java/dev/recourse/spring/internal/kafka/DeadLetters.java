package dev.recourse.spring.internal.kafka;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.log.LogAccessor;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.core.KafkaOperations;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.core.ProducerFactory;
import org.springframework.kafka.listener.DeadLetterPublishingRecoverer;
import org.springframework.kafka.support.serializer.SerializationUtils;

/** Sends a record through the application's {@link DeadLetterPublishingRecoverer}, or else through one on its template. */
final class DeadLetters {
    private static final LogAccessor LOGGER = new LogAccessor("dev.recourse");

    private final BeanFactory beans;
    private final KnownPartitions partitions = new KnownPartitions();
    private @Nullable DeadLetterPublishingRecoverer recoverer;
    private @Nullable DefaultKafkaProducerFactory<Object, Object> forBytes;

    DeadLetters(BeanFactory beans) {
        this.beans = beans;
    }

    /** What an {@code ErrorHandlingDeserializer} has noted on a record; null if it could be read. */
    static @Nullable Exception failureToRead(ConsumerRecord<?, ?> record) {
        Exception ofValue = record.value() == null
                ? SerializationUtils.getExceptionFromHeader(record, "springDeserializerExceptionValue", LOGGER)
                : null;
        return ofValue != null || record.key() != null
                ? ofValue
                : SerializationUtils.getExceptionFromHeader(record, "springDeserializerExceptionKey", LOGGER);
    }

    /** Returns once the broker has the record, and otherwise throws. */
    void send(ConsumerRecord<?, ?> record, @Nullable Consumer<?, ?> consumer, Exception error) {
        try {
            recoverer().accept(record, consumer == null ? null : partitions.around(consumer), error);
        } catch (RuntimeException failure) {
            // The topic may have been made anew, with fewer partitions.
            partitions.forget();
            throw failure;
        }
    }

    private synchronized DeadLetterPublishingRecoverer recoverer() {
        if (recoverer == null) {
            recoverer =
                    beans.getBeanProvider(DeadLetterPublishingRecoverer.class).getIfAvailable(this::onTemplate);
        }
        return recoverer;
    }

    private DeadLetterPublishingRecoverer onTemplate() {
        KafkaTemplate<?, ?> template =
                beans.getBeanProvider(KafkaTemplate.class).getIfUnique();
        if (template == null) {
            throw new IllegalStateException(
                    "A dead letter needs one KafkaTemplate bean, or a primary one. Or declare a DeadLetterPublishingRecoverer bean.");
        }
        return new DeadLetterPublishingRecoverer(
                letter -> letter.key() instanceof byte[] || letter.value() instanceof byte[]
                        ? forBytes(template.getProducerFactory())
                        : template,
                (record, error) -> new TopicPartition(record.topic() + "-dlt", record.partition()));
    }

    /** A record that could not be read goes as its bytes, which the application's serializers may refuse or change. */
    private synchronized KafkaOperations<?, ?> forBytes(ProducerFactory<?, ?> producers) {
        if (forBytes == null) {
            Map<String, Object> settings = new HashMap<>(producers.getConfigurationProperties());
            settings.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
            settings.remove(ProducerConfig.CLIENT_ID_CONFIG);
            forBytes = new DefaultKafkaProducerFactory<>(
                    settings,
                    new BytesAsTheyAre(producers.getKeySerializer()),
                    new BytesAsTheyAre(producers.getValueSerializer()));
        }
        return new KafkaTemplate<>(forBytes);
    }

    synchronized void close() {
        if (forBytes != null) {
            forBytes.destroy();
        }
    }
}
