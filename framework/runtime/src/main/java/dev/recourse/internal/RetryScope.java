package dev.recourse.internal;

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
    protected Again arrived(Failure failure) {
        if (earlier == null) {
            earlier = new ArrayList<>();
        }
        if (earlier.size() == KEPT) {
            // The first error often names the cause, and the latest ones show the present state.
            earlier.remove(1);
        }
        earlier.add(failure.thrown());
        return new Again(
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
}
