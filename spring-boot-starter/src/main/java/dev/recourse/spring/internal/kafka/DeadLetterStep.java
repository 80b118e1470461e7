package dev.recourse.spring.internal.kafka;

import dev.recourse.FailedItem;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.spi.ItemErrors;
import dev.recourse.spi.PolicyStep;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The policy step {@code dead-letter}. */
final class DeadLetterStep implements PolicyStep {
    static final String NAME = "dead-letter";

    /** The restart that leaves a record listener, and then sends its record. */
    static final String RESTART = "deadLetter";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean seesCommitErrors() {
        return true;
    }

    @Override
    public Resolution apply(Object condition, @Nullable String argument) {
        Delivery delivery = Delivery.current();
        if (delivery == null || !(condition instanceof Exception error)) {
            return Resolution.decline();
        }
        FailedItem item = FailedItem.current().orElse(null);
        if (item == null) {
            return ItemErrors.includes(error) ? Resolution.restart(RESTART, error) : Resolution.decline();
        }
        ConsumerRecord<?, ?> record = delivery.recordOf(item);
        if (record == null || !Restarts.isAvailable("skip")) {
            return Resolution.decline();
        }
        delivery.deadLetter(record, error);
        return Resolution.skip();
    }
}
