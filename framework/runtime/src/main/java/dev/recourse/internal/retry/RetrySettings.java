package dev.recourse.internal.retry;

import dev.recourse.RetryBudget;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.util.Causes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that one retry does. The functions run user code, and get the call whose attempt has ended.
 *
 * @param types gets each error, and must itself leave alone those that have to be named
 * @param retryAfterLimit the longest {@code Retry-After} to wait for; null if the header is not read
 * @param clocked whether the scope reads the clock as it opens
 */
public record RetrySettings(
        Backoff backoff,
        Predicate<Object> types,
        @Nullable BiPredicate<Run, Throwable> when,
        @Nullable BiPredicate<Run, @Nullable Object> whenResult,
        @Nullable BiFunction<Run, Throwable, @Nullable Duration> delayFrom,
        @Nullable Duration retryAfterLimit,
        @Nullable Duration timeout,
        @Nullable RetryBudget budget,
        boolean clocked) {
    /** A retry that only matches types. */
    public RetrySettings(Backoff backoff, Predicate<Object> types) {
        this(backoff, types, null, null, null, null, null, null, true);
    }

    /** The most that all waits together can take. What {@link #delayFrom} gives counts only where there is a longest wait. */
    public Duration longestWaits() {
        Duration asked = delayFrom != null && !backoff.maxDelay().equals(Backoff.NO_LIMIT)
                ? backoff.maxDelay()
                : retryAfterLimit;
        double sum = Math.max(
                backoff.longestSum(),
                asked == null ? 0 : (double) TimeUnit.NANOSECONDS.convert(asked) * (backoff.attempts() - 1));
        Duration waits = Duration.ofNanos((long) sum);
        return timeout != null && timeout.compareTo(waits) < 0 ? timeout : waits;
    }

    /** The value of {@link #retryAfterLimit} for a retry that honours the header. */
    public static Duration retryAfterLimitOf(Backoff backoff) {
        return backoff.maxDelay().equals(Backoff.NO_LIMIT) ? Duration.ofMinutes(1) : backoff.maxDelay();
    }

    /** The error, or else the outermost of its causes if those are searched, that has one of the types; null if none has. */
    public static @Nullable Throwable subject(Throwable error, List<Class<?>> types, boolean searchCauses) {
        Predicate<Throwable> test = link -> types.stream().anyMatch(type -> type.isInstance(link));
        if (searchCauses) {
            return Causes.find(error, test);
        }
        return test.test(error) ? error : null;
    }
}
