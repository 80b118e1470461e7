package dev.recourse.benchmarks.app;

import dev.recourse.Resolution;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import java.util.function.IntUnaryOperator;

/** Runs a piece of work many times, far below a handler. */
public class Batches {
    private static final int FRAMES = 100;

    @MuffleWarnings(LowStock.class)
    public int muffling(int times, IntUnaryOperator work) {
        return descend(FRAMES, times, work);
    }

    @OnCondition("muffle")
    public int mufflingInHandler(int times, IntUnaryOperator work) {
        return descend(FRAMES, times, work);
    }

    @OnCondition("useOne")
    public int resuming(int times, IntUnaryOperator work) {
        return descend(FRAMES, times, work);
    }

    /** No handler but a {@code catch}, which ends the batch. */
    public int catching(int times, IntUnaryOperator work) {
        try {
            return descend(FRAMES, times, work);
        } catch (IllegalStateException e) {
            return 1;
        }
    }

    Resolution muffle(LowStock warning) {
        return Resolution.muffle();
    }

    Resolution useOne(Stackless error) {
        return Resolution.useValue(1);
    }

    private static int descend(int frames, int times, IntUnaryOperator work) {
        if (frames > 1) {
            return descend(frames - 1, times, work);
        }
        int sum = 0;
        for (int i = 0; i < times; i++) {
            sum += work.applyAsInt(i);
        }
        return sum;
    }
}
