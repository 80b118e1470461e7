package dev.recourse.internal.util;

import org.jspecify.annotations.Nullable;

/** Where the untyped machinery meets typed signatures, which have already declared the types and exceptions. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
public final class Unchecked {
    private Unchecked() {}

    public static <T extends @Nullable Object> T cast(@Nullable Object value) {
        return (T) value;
    }

    /** Throws any exception as it is. It has a return type so that a caller can end a branch with it. */
    public static <X extends Throwable> RuntimeException rethrow(Throwable thrown) throws X {
        throw (X) thrown;
    }
}
