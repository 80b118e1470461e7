package dev.recourse;

import dev.recourse.internal.split.ItemRecovery;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The item that has failed alone in a {@link Split} or a {@code @SplitOnError} method. Do not implement this. */
public interface FailedItem {
    /**
     * The item whose error a calling handler is being asked about. It is empty for any other error, and in an exiting
     * handler, which runs after the call has been left.
     */
    static Optional<FailedItem> current() {
        return Optional.ofNullable(ItemRecovery.current());
    }

    /** The item; after the restart {@code replace}, the one that took its place. */
    @Nullable
    Object value();

    /** Its place among all the items, from 0. */
    long index();

    /** The whole list that the {@code @SplitOnError} method was given; empty for a {@link Split}. */
    Optional<List<?>> items();

    /** That method; empty for a {@link Split}. */
    Optional<Method> method();
}
