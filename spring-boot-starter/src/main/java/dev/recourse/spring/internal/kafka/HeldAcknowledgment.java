package dev.recourse.spring.internal.kafka;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.kafka.support.Acknowledgment;

/** Passes an acknowledgment on only once the listener has returned, and so after its last commit. */
final class HeldAcknowledgment implements Acknowledgment {
    private final Acknowledgment real;
    private final boolean inParts;
    private boolean released;
    private boolean acknowledged;
    private @Nullable Runnable refusal;

    /** A listener that is called for parts of its batch does not know a record's index in the whole. */
    HeldAcknowledgment(Acknowledgment real, boolean inParts) {
        this.real = real;
        this.inParts = inParts;
    }

    /** The listener has returned. It may still acknowledge later, from another thread. */
    synchronized void release(boolean acknowledgeAnyway) {
        released = true;
        if (refusal != null) {
            refusal.run();
        } else if (acknowledged || acknowledgeAnyway) {
            real.acknowledge();
        }
    }

    @Override
    public synchronized void acknowledge() {
        acknowledged = true;
        if (released) {
            real.acknowledge();
        }
    }

    @Override
    public void acknowledge(int index) {
        if (inParts) {
            acknowledge();
        } else {
            real.acknowledge(index);
        }
    }

    @Override
    public synchronized void nack(Duration sleep) {
        refusal = () -> real.nack(sleep);
    }

    @Override
    public synchronized void nack(int index, Duration sleep) {
        refusal = () -> real.nack(inParts ? 0 : index, sleep);
    }

    @Override
    public boolean isOutOfOrderCommit() {
        return real.isOutOfOrderCommit();
    }
}
