package dev.recourse.internal.util;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lets one caller through, once or once in each period. Turning a caller away takes no lock and writes nothing. */
public final class Throttle {
    private record Turn(long time) {
        boolean isWithin(@Nullable Duration period, LongSupplier clock) {
            return period == null || clock.getAsLong() - time < TimeUnit.NANOSECONDS.convert(period);
        }
    }

    private final LongSupplier clock;
    private final AtomicReference<@Nullable Turn> last = new AtomicReference<>();

    public Throttle() {
        this(System::nanoTime);
    }

    Throttle(LongSupplier clock) {
        this.clock = clock;
    }

    /**
     * Whether it is this caller's turn.
     *
     * @param period since the last turn; null if there is to be only one
     */
    public boolean admit(@Nullable Duration period) {
        Turn before = last.get();
        if (before != null && before.isWithin(period, clock)) {
            return false;
        }
        return last.compareAndSet(before, new Turn(clock.getAsLong()));
    }
}
