package dev.recourse;

import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.retry.RetryBudgets;
import dev.recourse.internal.retry.SlidingBudget;
import java.time.Duration;

/**
 * Limits the retries of all that share it to a share of their recent first calls, so that an outage is not multiplied.
 * In Spring, define one under {@code recourse.retry-budgets}. Do not implement this.
 */
public interface RetryBudget {
    /**
     * A new budget.
     *
     * @param ratio the retries that each first call earns, such as 0.1
     * @param minRetries the retries that a window allows however few calls it has had
     * @param window how long calls and retries count
     */
    static RetryBudget of(String name, double ratio, int minRetries, Duration window) {
        return new SlidingBudget(name, ratio, minRetries, window, System::nanoTime);
    }

    /**
     * The application's budget of this name, or else the {@linkplain #register registered} one.
     *
     * @throws IllegalArgumentException if there is none
     */
    static RetryBudget named(String name) {
        return RetryBudgets.named(name, SettingsLocator.current());
    }

    /** Lets annotations name this budget without Spring, until the result is closed. */
    default Registration register() {
        return RetryBudgets.register(this)::run;
    }

    /** What annotations and metrics call it. */
    String name();

    /** How many retries it would allow now. */
    long remaining();

    /** How many first calls it has counted in all. */
    long calls();

    /** How many retries it has allowed in all. */
    long allowed();

    /** How many retries it has refused in all. */
    long refused();
}
