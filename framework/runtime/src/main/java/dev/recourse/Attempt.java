package dev.recourse;

import dev.recourse.internal.retry.CurrentAttempt;
import java.time.Duration;
import java.util.Optional;

/** One attempt of a {@link Retry} or a {@code @RetryOnError} method. Do not implement this. */
public interface Attempt {
    /**
     * The attempt of the innermost retry around this code. In the fallback, {@code @OnSuccess} or {@code @Finally} of a
     * retried method, it is the last one that was made.
     */
    static Optional<Attempt> current() {
        return Optional.ofNullable(CurrentAttempt.find());
    }

    /** Counted from 1. */
    int number();

    /**
     * The time since the first attempt began. A plain {@code @RetryOnError} reads no clock unless its own class uses
     * {@code Attempt}; code in other classes then gets the time since the first error or the first question.
     */
    Duration elapsed();

    /** What the attempt before has failed with; empty in the first, and after a result that asked for another. */
    Optional<Throwable> previousError();
}
