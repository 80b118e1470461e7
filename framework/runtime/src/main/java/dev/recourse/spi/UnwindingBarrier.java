package dev.recourse.spi;

import dev.recourse.Block;
import dev.recourse.VoidBlock;
import dev.recourse.internal.engine.Barrier;
import dev.recourse.internal.engine.BlockRun;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unwindings out of code that catches {@code Throwable}, or that owns the loop and must not be left. Inside a
 * barrier, conditions still reach the handlers outside, but the restarts outside are not on offer, and their exiting
 * handlers for warnings are passed over. A handler that chooses such a restart declines. Errors leave as exceptions.
 */
public final class UnwindingBarrier {
    private UnwindingBarrier() {}

    /** Runs a block behind a barrier. */
    public static <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        AtomicBoolean running = new AtomicBoolean(true);
        raiseWhile(running::get);
        try {
            return block.call();
        } finally {
            running.set(false);
        }
    }

    /** As {@link #call}, without a result. */
    public static <X extends Exception> void run(VoidBlock<X> block) throws X {
        call(BlockRun.valueless(block));
    }

    /** Raises a barrier here, for foreign code that gives no place to go around it. It stands until the test first fails. */
    public static void raiseWhile(BooleanSupplier test) {
        Barrier.raise(Objects.requireNonNull(test, "test"));
    }
}
