package dev.recourse.internal.retry;

import dev.recourse.internal.engine.Scope;
import java.time.Duration;
import java.util.function.Predicate;

/** Lets a test record and skip the waits of the retries inside it. */
public final class WaitSkipper extends Scope {
    private final Predicate<Duration> skips;

    /** The predicate hears of each wait, and says whether to skip it. */
    public WaitSkipper(Predicate<Duration> skips) {
        this.skips = skips;
    }

    static boolean skips(Scope retry, long nanos) {
        for (Scope scope = retry; scope != null; scope = scope.parent()) {
            if (scope instanceof WaitSkipper test) {
                return test.skips.test(Duration.ofNanos(nanos));
            }
        }
        return false;
    }
}
