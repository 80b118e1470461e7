package dev.recourse.internal.retry;

import dev.recourse.internal.engine.Explanation;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.spi.Disposition;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An exiting handler that runs its body again while attempts remain. */
public final class RetryScope extends Scope {
    private static final int KEPT = 20;
    private static final long NO_RETRY = -1;
    private static final long NOT_STARTED = Long.MIN_VALUE;

    private final RetrySettings settings;
    private int attempt = 1;
    private long startedAt = NOT_STARTED;
    private @Nullable Throwable previous;
    private @Nullable List<Throwable> earlier;
    private boolean judgingResult;

    public RetryScope(RetrySettings settings) {
        this.settings = settings;
        if (settings.clocked()) {
            startedAt = System.nanoTime();
        }
        if (settings.budget() instanceof SlidingBudget budget) {
            budget.countCall();
        }
    }

    CurrentAttempt current() {
        return new CurrentAttempt(attempt, Duration.ofNanos(elapsed()), Optional.ofNullable(previous));
    }

    private long elapsed() {
        long now = System.nanoTime();
        if (startedAt == NOT_STARTED) {
            startedAt = now;
        }
        return now - startedAt;
    }

    @Override
    public boolean decides(Signal signal) {
        return signal.isError()
                && !judgingResult
                && attempt < settings.backoff().attempts()
                && settings.types().test(signal.condition());
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        if (!decides(signal)) {
            return null;
        }
        if (signal.limits().committed()) {
            Explanation.attach(
                    (Throwable) signal.condition(),
                    "There was no further attempt, because work had committed before this error, or may have.");
            return null;
        }
        return settings.when() == null && settings.delayFrom() == null
                ? decide(signal)
                : signal.ask(this, this::decide);
    }

    /** It spends nothing, since a plain {@code catch} may yet keep the error from arriving. */
    private @Nullable Verdict decide(Signal signal) {
        Throwable error = (Throwable) signal.condition();
        if (settings.when() != null && !settings.when().test(call(), error)) {
            return null;
        }
        long delay = delayAfter(error);
        return delay != NO_RETRY && isInTime(delay) && isInBudget(false) ? signal.exitTo(this, delay) : null;
    }

    private long delayAfter(Throwable error) {
        Duration given =
                settings.delayFrom() == null ? null : settings.delayFrom().apply(call(), error);
        Duration limit = settings.retryAfterLimit();
        if (given == null && limit != null) {
            given = RetryAfter.askedBy(error, Instant.now());
            if (given != null && given.compareTo(limit) > 0) {
                RetryLog.ended(call(), attempt, "the server asks for a longer wait than " + limit);
                return NO_RETRY;
            }
        }
        return given == null
                ? settings.backoff().nanosAfter(attempt)
                : settings.backoff().bounded(given);
    }

    private boolean isInTime(long delay) {
        Duration timeout = settings.timeout();
        if (timeout == null || delay < TimeUnit.NANOSECONDS.convert(timeout) - elapsed()) {
            return true;
        }
        RetryLog.ended(call(), attempt, "the next would begin after the timeout");
        return false;
    }

    private boolean isInBudget(boolean spend) {
        if (settings.budget() instanceof SlidingBudget budget && !budget.allows(spend)) {
            RetryLog.ended(call(), attempt, "the budget " + budget.name() + " is spent");
            return false;
        }
        return true;
    }

    @Override
    protected Object arrived(Failure failure) {
        long delay = (Long) Objects.requireNonNull(failure.payload());
        // The rollback has taken time, and other calls may have spent the budget.
        if (!isInTime(delay) || !isInBudget(true)) {
            return last(failure);
        }
        if (earlier == null) {
            earlier = new ArrayList<>();
        }
        if (earlier.size() == KEPT) {
            // The first error often names the cause, and the latest ones show the present state.
            earlier.remove(1);
        }
        earlier.add(failure.thrown());
        return repeat(
                delay, failure.thrown(), () -> last(failure).limitedBy(RecoveryLimits.interrupted(failure.thrown())));
    }

    @Override
    protected @Nullable Object returned(@Nullable Object value) {
        BiPredicate<Run, @Nullable Object> whenResult = settings.whenResult();
        if (whenResult == null || attempt >= settings.backoff().attempts()) {
            return lastValue(value);
        }
        try {
            judgingResult = true;
            if (!whenResult.test(call(), value)) {
                return lastValue(value);
            }
        } catch (Throwable thrown) {
            succeeded();
            return last(Failure.caught(thrown, this));
        } finally {
            judgingResult = false;
        }
        long delay = settings.backoff().nanosAfter(attempt);
        return isInTime(delay) && isInBudget(true) ? repeat(delay, null, () -> lastValue(value)) : lastValue(value);
    }

    private RetryRequest repeat(long delay, @Nullable Throwable error, Supplier<@Nullable Object> instead) {
        RetryLog.retrying(call(), attempt, Duration.ofNanos(delay), error);
        boolean skipped = WaitSkipper.skips(this, delay);
        // A skipped wait counts as time that has passed, so that a test can reach the timeout.
        long elapsed = elapsed();
        if (skipped) {
            startedAt -= Math.min(delay, Long.MAX_VALUE / 2 - elapsed);
        }
        Throwable before = previous;
        previous = error;
        attempt++;
        return new RetryRequest(skipped ? 0 : delay, () -> {
            previous = before;
            attempt--;
            return instead.get();
        });
    }

    @Override
    protected @Nullable Object failed(Failure failure) throws Throwable {
        Object result = super.failed(failure);
        return result instanceof Failure leaving && !leaving.isBoundFor(this) ? last(leaving) : result;
    }

    private Failure last(Failure failure) {
        if (earlier != null && !failure.isUnwinding()) {
            earlier.forEach(error -> Suppression.attach(failure.thrown(), error));
        }
        CurrentAttempt.leaveForHandlers(this);
        return failure;
    }

    private @Nullable Object lastValue(@Nullable Object value) {
        if (settings.clocked() || attempt > 1) {
            CurrentAttempt.leaveForHandlers(this);
        }
        return value;
    }

    private Run call() {
        return Objects.requireNonNull(run());
    }

    @Override
    public List<String> describe() {
        return List.of("retry, attempt " + attempt + " of " + settings.backoff().attempts());
    }

    @Override
    protected Disposition disposition() {
        return Disposition.RETRIED;
    }

    @Override
    protected Failure boundAfterCommit(Failure failure) {
        return failure.anew(failure.thrown());
    }
}
