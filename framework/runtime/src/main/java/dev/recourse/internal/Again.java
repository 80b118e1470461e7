package dev.recourse.internal;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scope's wish to run its body once more. */
public final class Again {
    private final long delayNanos;
    private final @Nullable Supplier<Failure> instead;

    /** The supplier gives the scope's result if the wait is interrupted. */
    Again(long delayNanos, @Nullable Supplier<Failure> instead) {
        this.delayNanos = delayNanos;
        this.instead = instead;
    }

    /** At once, whatever the interrupt flag says. */
    public static Again now() {
        return new Again(0, null);
    }

    long delayNanos() {
        return delayNanos;
    }

    /** Waits for the delay; false, with the flag still set, if the thread is interrupted. */
    boolean await() {
        if (instead == null) {
            return true;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(delayNanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !Thread.currentThread().isInterrupted();
    }

    boolean canBeAbandoned() {
        return instead != null;
    }

    Failure abandon() {
        return Objects.requireNonNull(instead).get();
    }
}
