package dev.recourse;

import dev.recourse.internal.Captured;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a block gave: a value or an error, and the conditions that it signalled. It is immutable. Do not implement this.
 *
 * @param <T> the value
 */
public interface Outcome<T> {
    /** An outcome with this value and no conditions, as a {@code @CaptureConditions} method returns. */
    static <T> Outcome<T> of(@Nullable T value) {
        return Captured.of(value);
    }

    /** An outcome with this error. */
    static <T> Outcome<T> failed(Exception error) {
        return Captured.failed(Objects.requireNonNull(error, "error"));
    }

    /** The block's result; null if it ended with an error. */
    @Nullable
    T value();

    /** The error that ended the block. */
    Optional<Exception> error();

    /** The warnings among {@link #occurrences}. */
    List<Warning> warnings();

    /** The messages among {@link #occurrences}. */
    List<Message> messages();

    /** The first 10,000 conditions in the order signalled, errors included. */
    List<Occurrence> occurrences();

    /** How many conditions of this type there were, also beyond those that are kept. */
    long count(Class<?> type);
}
