package dev.recourse.aspects.internal.call;

import org.jspecify.annotations.Nullable;

/** Stores the failed calls of one {@link Parkable} method. */
public interface Parker {
    /** The name under which they are stored. */
    String name();

    /** Stores a call, or throws. The condition is null if the restart was taken without one. */
    void park(@Nullable Object[] arguments, @Nullable Object condition);
}
