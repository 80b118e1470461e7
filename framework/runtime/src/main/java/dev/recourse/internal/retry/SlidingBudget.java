package dev.recourse.internal.retry;

import dev.recourse.RetryBudget;
import dev.recourse.internal.util.SetupMistakes;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link RetryBudget}. It counts in slices of its window, and only a retry takes a lock. */
public final class SlidingBudget implements RetryBudget {
    private static final int SLICES = 10;

    private record Slice(long number, LongAdder calls, LongAdder retries) {}

    private final String name;
    private final double ratio;
    private final int minRetries;
    private final long sliceNanos;
    private final LongSupplier clock;
    private final AtomicReferenceArray<@Nullable Slice> slices = new AtomicReferenceArray<>(SLICES);
    private final LongAdder calls = new LongAdder();
    private final LongAdder allowed = new LongAdder();
    private final LongAdder refused = new LongAdder();

    public SlidingBudget(String name, double ratio, int minRetries, Duration window, LongSupplier clock) {
        if (name.isBlank()) {
            throw SetupMistakes.illegalArgument("A retry budget needs a name.");
        }
        if (!Double.isFinite(ratio) || ratio < 0) {
            throw SetupMistakes.illegalArgument("ratio must be 0 or more, such as 0.1, but is " + ratio + ".");
        }
        if (minRetries < 0) {
            throw SetupMistakes.illegalArgument("minRetries must be 0 or more, but is " + minRetries + ".");
        }
        if (window.compareTo(Duration.ofMillis(10)) < 0) {
            throw SetupMistakes.illegalArgument("window must be at least 10ms, but is " + window + ".");
        }
        this.name = name;
        this.ratio = ratio;
        this.minRetries = minRetries;
        this.sliceNanos = TimeUnit.NANOSECONDS.convert(window) / SLICES;
        this.clock = clock;
    }

    void countCall() {
        calls.increment();
        currentSlice().calls().increment();
    }

    /** Whether a retry is left. A refusal is counted. */
    synchronized boolean allows(boolean spend) {
        if (remaining() == 0) {
            refused.increment();
            return false;
        }
        if (spend) {
            allowed.increment();
            currentSlice().retries().increment();
        }
        return true;
    }

    private Slice currentSlice() {
        long number = Math.floorDiv(clock.getAsLong(), sliceNanos);
        int index = Math.floorMod(number, SLICES);
        Slice slice = slices.get(index);
        while (slice == null || slice.number() < number) {
            slices.compareAndSet(index, slice, new Slice(number, new LongAdder(), new LongAdder()));
            slice = slices.get(index);
        }
        return slice;
    }

    @Override
    public long remaining() {
        long oldest = Math.floorDiv(clock.getAsLong(), sliceNanos) - SLICES + 1;
        long recentCalls = 0;
        long recentRetries = 0;
        for (int i = 0; i < SLICES; i++) {
            Slice slice = slices.get(i);
            if (slice != null && slice.number() >= oldest) {
                recentCalls += slice.calls().sum();
                recentRetries += slice.retries().sum();
            }
        }
        return Math.max(0, Math.max(minRetries, (long) (ratio * (double) recentCalls)) - recentRetries);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long calls() {
        return calls.sum();
    }

    @Override
    public long allowed() {
        return allowed.sum();
    }

    @Override
    public long refused() {
        return refused.sum();
    }
}
