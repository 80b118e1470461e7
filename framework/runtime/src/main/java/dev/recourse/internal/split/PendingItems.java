package dev.recourse.internal.split;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The items that have been read and are not yet written or skipped. It reads no further than it is asked to. */
final class PendingItems {
    private final Iterator<?> source;
    private final Consumer<@Nullable Object> check;
    private final List<@Nullable Object> read = new ArrayList<>();
    private int start;
    private long index;

    PendingItems(Iterator<?> source, Consumer<@Nullable Object> check) {
        this.source = source;
        this.check = check;
    }

    /** The place of the first of them among all the items. */
    long index() {
        return index;
    }

    /** A copy of the first ones; fewer if the input ends. */
    List<@Nullable Object> first(int count) {
        while (read.size() - start < count && source.hasNext()) {
            Object item = source.next();
            check.accept(item);
            read.add(item);
        }
        return new ArrayList<>(read.subList(start, start + Math.min(count, read.size() - start)));
    }

    void remove(int count) {
        start += count;
        index += count;
        // Only now and then, so that removing one item after another takes linear time.
        if (start > read.size() / 2) {
            read.subList(0, start).clear();
            start = 0;
        }
    }
}
