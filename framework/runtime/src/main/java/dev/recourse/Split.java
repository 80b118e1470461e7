package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.split.ItemFaults;
import dev.recourse.internal.split.SplitSettings;
import dev.recourse.internal.split.Splitter;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes items in batches and loses only the bad ones: the block form of {@code @SplitOnError}, for input of any length.
 * It holds one chunk at a time. It is immutable, and can be kept and shared between threads.
 *
 * <p>A part that fails is split until the items that fail alone are found. The error of each is signalled with the
 * restarts {@code skip}, {@code retry} and {@code replace}; see {@link FailedItem}. If nobody decides, it leaves, with
 * the items before it written and none after it. An error that is no item's fault, such as a lost connection, leaves at
 * once.
 *
 * <p>Writing a part must be atomic or idempotent. In Spring, call a {@code @Transactional} method of another bean; or
 * run inside a JDBC transaction, where each part gets a savepoint.
 */
public final class Split {
    /**
     * Writes one part, all or nothing.
     *
     * @param <T> the items
     * @param <X> the checked exception, or {@link RuntimeException} for none
     */
    @FunctionalInterface
    public interface Writer<T extends @Nullable Object, X extends Exception> {
        /** Writes these items. The list is never empty, and is the writer's own. */
        void write(List<T> part) throws X;
    }

    private final int chunkSize;
    private final List<Class<?>> on;
    private final List<Class<?>> except;

    private Split(int chunkSize, List<Class<?>> on, List<Class<?>> except) {
        this.chunkSize = chunkSize;
        this.on = on;
        this.except = except;
    }

    /** Parts of at most this many items. They get smaller while errors are frequent. */
    public static Split intoChunksOf(int chunkSize) {
        if (chunkSize < 1) {
            throw SetupMistakes.illegalArgument("chunkSize must be at least 1, but is " + chunkSize + ".");
        }
        return new Split(chunkSize, List.of(), List.of());
    }

    /** Splits only for the types that are named this way, as errors or causes, even if they are usually no item's fault. */
    public Split on(Class<? extends Exception> type) {
        return new Split(chunkSize, Lists.append(on, type), except);
    }

    /** Does not split for an error of this type, or with such a cause. */
    public Split except(Class<? extends Exception> type) {
        return new Split(chunkSize, on, Lists.append(except, type));
    }

    /** Writes the items in order, and returns how many were written. */
    public <T extends @Nullable Object, X extends Exception> long run(Iterable<? extends T> items, Writer<T, X> writer)
            throws X {
        return write(items.iterator(), writer);
    }

    /** As {@link #run(Iterable, Writer)}. It does not close the stream. */
    public <T extends @Nullable Object, X extends Exception> long run(Stream<? extends T> items, Writer<T, X> writer)
            throws X {
        return write(items.iterator(), writer);
    }

    private <T extends @Nullable Object> long write(Iterator<? extends T> items, Writer<T, ?> writer) {
        Objects.requireNonNull(writer, "writer");
        var settings = new SplitSettings("Split", chunkSize, new ItemFaults(on, except), Object.class, null, null);
        Splitter.Body body = part ->
                BlockRun.within(part.open(), BlockRun.valueless(() -> writer.write(Unchecked.cast(part.items()))));
        return Splitter.run(settings, items, body, result -> {});
    }
}
