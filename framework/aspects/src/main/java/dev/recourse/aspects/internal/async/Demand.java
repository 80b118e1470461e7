package dev.recourse.aspects.internal.async;

import org.reactivestreams.Subscription;
import reactor.core.publisher.Operators;

/** Carries what a subscriber has asked for and not yet got from one source to the next. */
final class Demand {
    // Guarded by this. A source is never called under the lock, since it may emit at once.
    private Subscription source = Operators.emptySubscription();
    private long open;
    private boolean cancelled;

    void request(long count) {
        Subscription current;
        synchronized (this) {
            open = Operators.addCap(open, count);
            current = source;
        }
        current.request(count);
    }

    synchronized void produced() {
        if (open != Long.MAX_VALUE) {
            open--;
        }
    }

    /** The source before has ended. */
    void switchTo(Subscription next) {
        long count;
        boolean stop;
        synchronized (this) {
            source = next;
            count = open;
            stop = cancelled;
        }
        if (stop) {
            next.cancel();
        } else if (count > 0) {
            next.request(count);
        }
    }

    void cancel() {
        Subscription current;
        synchronized (this) {
            cancelled = true;
            current = source;
            source = Operators.emptySubscription();
        }
        current.cancel();
    }
}
