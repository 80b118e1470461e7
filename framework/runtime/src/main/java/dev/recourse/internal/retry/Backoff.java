package dev.recourse.internal.retry;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * How often to try, and how long to wait in between.
 *
 * @param attempts counts the first call
 * @param jitter the most that is added to or taken from each delay
 */
public record Backoff(int attempts, Duration delay, double multiplier, Duration maxDelay, Duration jitter) {
    public static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

    /** The wait after this attempt, which is counted from 1. It lies between zero and {@code maxDelay}. */
    public long nanosAfter(int attempt) {
        // Doubles saturate where longs would overflow.
        double most = nanos(maxDelay);
        double grown = delay.isZero() ? 0 : Math.min(most, nanos(delay) * Math.pow(multiplier, attempt - 1));
        double shift = nanos(jitter) * ThreadLocalRandom.current().nextDouble(-1, 1);
        return (long) Math.max(0, Math.min(most, grown + shift));
    }

    /** The most nanoseconds that the waits of all attempts can take. */
    double longestSum() {
        double sum = 0;
        double wait = 0;
        // Past that many, each further wait is taken to be as long as the last.
        int summed = Math.min(attempts - 1, 1000);
        for (int i = 0; i < summed; i++) {
            wait = Math.min(
                    nanos(maxDelay), (delay.isZero() ? 0 : nanos(delay) * Math.pow(multiplier, i)) + nanos(jitter));
            sum += wait;
        }
        return sum + wait * (attempts - 1 - summed);
    }

    /** A wait that was asked for, between zero and {@code maxDelay}. */
    long bounded(Duration wanted) {
        return Math.max(0, Math.min(TimeUnit.NANOSECONDS.convert(maxDelay), TimeUnit.NANOSECONDS.convert(wanted)));
    }

    private static double nanos(Duration duration) {
        return (double) TimeUnit.NANOSECONDS.convert(duration);
    }
}
