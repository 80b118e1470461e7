package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.List;

/** Unhandled warnings that wait for the outermost scope to end. */
public final class WarningBatch implements Scope.Attachment {
    private static final int SHOWN = 50;

    private final List<String> first = new ArrayList<>();
    private long count;
    private boolean closed;

    /** False if the scope has ended. */
    public synchronized boolean add(Signal signal) {
        if (!closed && count++ < SHOWN) {
            // The text is made now, while the calls whose secrets it must hide are still on the stack.
            first.add(Log.text(signal.condition()));
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (count > 0) {
            Log.batch(Texts.list(count, "warning", first));
        }
    }
}
