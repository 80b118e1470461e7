package dev.recourse.spring.internal.kafka;

import dev.recourse.FailedItem;
import dev.recourse.VoidBlock;
import dev.recourse.spi.UnwindingBarrier;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One call of a listener, on its consumer's thread. */
final class Delivery {
    private static final ThreadLocal<@Nullable Delivery> CURRENT = new ThreadLocal<>();

    private final DeadLetters deadLetters;
    private final @Nullable Consumer<?, ?> consumer;
    private final @Nullable Method splitting;
    private List<ConsumerRecord<?, ?>> batch = List.of();
    private int sent;

    /** The method is the listener's if that splits, and otherwise null. */
    Delivery(DeadLetters deadLetters, @Nullable Consumer<?, ?> consumer, @Nullable Method splitting) {
        this.deadLetters = deadLetters;
        this.consumer = consumer;
        this.splitting = splitting;
    }

    static @Nullable Delivery current() {
        return CURRENT.get();
    }

    /** Runs the listener as this thread's delivery, behind a barrier. */
    void run(VoidBlock<Exception> listener) throws Exception {
        CURRENT.set(this);
        try {
            UnwindingBarrier.run(listener);
        } finally {
            CURRENT.remove();
        }
    }

    /** Names the records of a batch that the listener is about to get. */
    void narrowTo(List<? extends ConsumerRecord<?, ?>> records) {
        batch = List.copyOf(records);
    }

    /** The record that an item was made of; null if its list is not this batch. */
    @Nullable
    ConsumerRecord<?, ?> recordOf(FailedItem item) {
        List<?> items = item.items().orElse(null);
        if (items == null || items.size() != batch.size()) {
            return null;
        }
        // The listener's own list may hold converted payloads. That of a method which it calls must hold the very
        // objects.
        boolean isBatch =
                item.method().filter(method -> method.equals(splitting)).isPresent()
                        || IntStream.range(0, items.size())
                                .allMatch(i -> items.get(i) == batch.get(i)
                                        || items.get(i) == batch.get(i).value());
        return isBatch ? batch.get((int) item.index()) : null;
    }

    void deadLetter(ConsumerRecord<?, ?> record, Exception error) {
        deadLetters.send(record, consumer, error);
        sent++;
    }

    int sent() {
        return sent;
    }
}
