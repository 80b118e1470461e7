package dev.recourse.internal;

import java.util.ArrayList;
import java.util.List;

/** Unhandled warnings that wait for the outermost scope to end. */
final class WarningBatch {
    private static final int SHOWN = 50;

    private final List<String> first = new ArrayList<>();
    private long count;

    void add(Signal signal) {
        if (count++ < SHOWN) {
            // The text is made now, while the calls whose secrets it must hide are still on the stack.
            first.add(Log.text(signal.condition()));
        }
    }

    void report() {
        Log.batch(Texts.list(count, "warning", first));
    }
}
