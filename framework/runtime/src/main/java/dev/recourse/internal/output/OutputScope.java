package dev.recourse.internal.output;

import dev.recourse.Block;
import dev.recourse.Outcome;
import dev.recourse.PrintedLine;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.scope.CaptureScope;
import org.jspecify.annotations.Nullable;

/** Takes what its thread prints, and records it line by line. */
public final class OutputScope extends Scope {
    private final LineBuffer out;
    private final LineBuffer err;

    private OutputScope(CaptureScope capture) {
        out = new LineBuffer(line -> collect(capture, new PrintedLine(line, false)));
        err = new LineBuffer(line -> collect(capture, new PrintedLine(line, true)));
    }

    private static void collect(CaptureScope capture, PrintedLine line) {
        capture.collect(new Signal(line, Signal.Origin.INFORM, null));
    }

    public static <T> Outcome<T> capture(Block<? extends @Nullable T, ?> block) {
        CaptureScope capture = new CaptureScope(false);
        OutputScope output = new OutputScope(capture);
        return BlockRun.within(capture, () -> output.call(block));
    }

    private <R extends @Nullable Object> R call(Block<R, ?> block) {
        OutputRouter.install();
        try {
            return BlockRun.within(this, block);
        } finally {
            OutputRouter.release();
            out.finish();
            err.finish();
        }
    }

    /** Where this thread's printing goes; null if it is not captured. */
    static @Nullable LineBuffer lines(boolean standardError) {
        for (Scope scope = ScopeStack.top();
                scope != null && !(scope instanceof ThreadBoundary);
                scope = scope.parent()) {
            if (scope instanceof OutputScope output) {
                return standardError ? output.err : output.out;
            }
        }
        return null;
    }
}
