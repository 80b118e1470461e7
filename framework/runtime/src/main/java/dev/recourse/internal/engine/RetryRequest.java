package dev.recourse.internal.engine;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Returned by a scope to run the body again, after an optional delay. */
public final class RetryRequest {
    private final long delayNanos;
    private final @Nullable Supplier<? extends @Nullable Object> instead;

    /** The supplier gives the scope's result if the wait is interrupted. */
    public RetryRequest(long delayNanos, @Nullable Supplier<? extends @Nullable Object> instead) {
        this.delayNanos = delayNanos;
        this.instead = instead;
    }

    /** At once, whatever the interrupt flag says. */
    public static RetryRequest now() {
        return new RetryRequest(0, null);
    }

    public long delayNanos() {
        return delayNanos;
    }

    /** Waits for the delay; false, with the flag still set, if the thread is interrupted. */
    public boolean await() {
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

    public boolean canBeAbandoned() {
        return instead != null;
    }

    public @Nullable Object abandon() {
        return Objects.requireNonNull(instead).get();
    }
}
