package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.output.OutputScope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Captures what code prints to {@link System#out} and {@link System#err}. */
public final class StandardOutput {
    private StandardOutput() {}

    /**
     * As {@link Conditions#capture(Block)}, and each line that this thread prints meanwhile is not shown but becomes a
     * {@link PrintedLine} among the outcome's messages. No handler sees the lines, so printing never throws. What other
     * threads print is shown as usual, and so is what goes to a stream that was taken from {@code System} earlier.
     */
    public static <T> Outcome<T> capture(Block<? extends @Nullable T, ?> block) {
        return OutputScope.capture(Objects.requireNonNull(block, "block"));
    }

    /** As {@link #capture(Block)}, without a value. */
    public static Outcome<Void> capture(VoidBlock<?> block) {
        return capture(BlockRun.valueless(block));
    }
}
