package dev.recourse.spring.internal.kafka;

import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.kafka.listener.adapter.FilteringBatchMessageListenerAdapter;
import org.springframework.kafka.listener.adapter.RecordFilterStrategy;

/** Tells the {@link Delivery} which records are left after the application's filter, which runs inside the advice chain. */
final class FilteredRecords<K, V> implements RecordFilterStrategy<K, V> {
    private final RecordFilterStrategy<K, V> filter;

    private FilteredRecords(RecordFilterStrategy<K, V> filter) {
        this.filter = filter;
    }

    /** The adapter has no accessor for its filter. */
    static void watch(@Nullable Object listener) {
        Object target = listener == null
                ? null
                : Objects.requireNonNullElse(AopProxyUtils.getSingletonTarget(listener), listener);
        if (target instanceof FilteringBatchMessageListenerAdapter<?, ?>) {
            DirectFieldAccessor fields = new DirectFieldAccessor(target);
            if (fields.getPropertyValue("recordFilterStrategy") instanceof RecordFilterStrategy<?, ?> filter) {
                fields.setPropertyValue("recordFilterStrategy", new FilteredRecords<>(filter));
            }
        }
    }

    @Override
    public boolean filter(ConsumerRecord<K, V> record) {
        return filter.filter(record);
    }

    @Override
    public List<ConsumerRecord<K, V>> filterBatch(List<ConsumerRecord<K, V>> records) {
        List<ConsumerRecord<K, V>> left = filter.filterBatch(records);
        Delivery delivery = Delivery.current();
        if (delivery != null) {
            delivery.narrowTo(left);
        }
        return left;
    }

    @Override
    public boolean ignoreEmptyBatch() {
        return filter.ignoreEmptyBatch();
    }
}
