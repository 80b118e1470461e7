package dev.recourse.internal.retry;

import dev.recourse.internal.engine.Explanation;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.spi.Disposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An exiting handler that runs its body again while attempts remain. */
public final class RetryScope extends Scope {
    private static final int KEPT = 20;

    private final Backoff backoff;
    private final Predicate<Object> retried;
    private int attempt = 1;
    private @Nullable List<Throwable> earlier;

    /** The predicate gets each error, and must itself leave alone those that have to be named. */
    public RetryScope(Backoff backoff, Predicate<Object> retried) {
        this.backoff = backoff;
        this.retried = retried;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        boolean takes = signal.isError() && attempt < backoff.attempts() && retried.test(signal.condition());
        if (takes && signal.limits().committed()) {
            Explanation.attach(
                    (Throwable) signal.condition(),
                    "There was no further attempt, because work had committed before this error, or may have.");
            return null;
        }
        return takes ? signal.exitTo(this, null) : null;
    }

    @Override
    protected RetryRequest arrived(Failure failure) {
        if (earlier == null) {
            earlier = new ArrayList<>();
        }
        if (earlier.size() == KEPT) {
            // The first error often names the cause, and the latest ones show the present state.
            earlier.remove(1);
        }
        earlier.add(failure.thrown());
        return new RetryRequest(
                backoff.nanosAfter(attempt++),
                () -> withEarlier(failure).limitedBy(RecoveryLimits.interrupted(failure.thrown())));
    }

    @Override
    protected @Nullable Object failed(Failure failure) throws Throwable {
        Object result = super.failed(failure);
        return result == failure && !failure.isUnwinding() ? withEarlier(failure) : result;
    }

    private Failure withEarlier(Failure last) {
        if (earlier != null) {
            earlier.forEach(error -> Suppression.attach(last.thrown(), error));
        }
        return last;
    }

    @Override
    public List<String> describe() {
        return List.of("retry, attempt " + attempt + " of " + backoff.attempts());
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
