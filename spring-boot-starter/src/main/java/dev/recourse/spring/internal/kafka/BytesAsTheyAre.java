package dev.recourse.spring.internal.kafka;

import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Writes bytes unchanged, and anything else with the application's serializer. */
final class BytesAsTheyAre implements Serializer<Object> {
    private @Nullable Serializer<?> other;

    /** Without a serializer, it makes the one that the producer's settings name. */
    BytesAsTheyAre(@Nullable Serializer<?> other) {
        this.other = other;
    }

    @Override
    public void configure(Map<String, ?> settings, boolean isKey) {
        Object named = settings.get(
                isKey ? ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG : ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG);
        if (other == null && named != null) {
            Class<?> type =
                    named instanceof Class<?> given ? given : ClassUtils.resolveClassName(named.toString(), null);
            other = (Serializer<?>) BeanUtils.instantiateClass(type);
            other.configure(settings, isKey);
        }
    }

    @Override
    public byte @Nullable [] serialize(String topic, @Nullable Object data) {
        return serialize(topic, new RecordHeaders(), data);
    }

    @Override
    @SuppressWarnings(
            "unchecked") // As for the application's template, the serializer must suit what its listener reads.
    public byte @Nullable [] serialize(String topic, Headers headers, @Nullable Object data) {
        return data == null || data instanceof byte[]
                ? (byte[]) data
                : ((Serializer<Object>) Objects.requireNonNull(other)).serialize(topic, headers, data);
    }
}
