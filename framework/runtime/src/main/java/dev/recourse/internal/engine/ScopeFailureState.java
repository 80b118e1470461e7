package dev.recourse.internal.engine;

import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.SetupMistakes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a scope needs only once something has gone wrong. Worker threads write here too. */
final class ScopeFailureState {
    // A body can catch any number of failures and never tell us. Only one that is still in flight matters.
    private static final int REMEMBERED = 16;

    private final Deque<Failure> failures = new ArrayDeque<>(2);
    private int unwindings;
    private String lastUnwinding = "";
    private List<Scope.Attachment> attachments = List.of();
    private volatile @Nullable Failure postponed;
    private boolean closed;

    // These two belong to Barrier and Commits.
    volatile @Nullable Barrier barrier;
    volatile @Nullable Predicate<Throwable> lateFailure;

    synchronized void remember(Failure failure) {
        // The same object thrown anew is a new failure.
        failures.removeIf(known -> known.thrown() == failure.thrown());
        if (failure.hasHistory()) {
            if (failures.size() == REMEMBERED) {
                failures.removeFirst();
            }
            failures.addLast(failure);
        }
    }

    /** What is known of the exception that the body ended with. One that wraps a known one keeps its limits. */
    synchronized @Nullable Failure recall(Throwable thrown) {
        Failure found = null;
        for (Failure known : failures) {
            if (known.thrown() == thrown) {
                found = known;
                break;
            }
            if (known.isLimited() && Causes.include(thrown, known.thrown())) {
                found = known.anew(thrown);
            }
        }
        failures.clear();
        return found;
    }

    void unwindingStarted(String destination) {
        unwindings++;
        lastUnwinding = destination;
    }

    void unwindingEnded() {
        unwindings--;
    }

    boolean awaitsUnwinding() {
        return unwindings != 0;
    }

    /** The body's result, or a failure if an unwinding to this scope has vanished on the way. */
    @Nullable
    Object checkUnwindings(@Nullable Object result, Scope scope) {
        Failure failure = result instanceof Failure failed ? failed : null;
        boolean arriving = failure != null && failure.isUnwinding() && failure.target() == scope;
        if (unwindings <= (arriving ? 1 : 0)) {
            return result;
        }
        var swallowed = SetupMistakes.illegalState("The unwinding to " + lastUnwinding
                + " was swallowed on its way, most likely by catch (Throwable) or catch (Error)."
                + " Catch Exception there, or rethrow what you caught.");
        unwindings = arriving ? 1 : 0;
        if (failure == null || arriving) {
            return Failure.hiddenThrough(swallowed, scope).replacing(failure);
        }
        Suppression.attach(failure.thrown(), swallowed);
        return failure;
    }

    /** Keeps a failure until the body ends; false if the scope has ended. The first one carries the later ones. */
    synchronized boolean postpone(Failure failure) {
        Failure first = postponed;
        if (!closed) {
            postponed = first == null ? failure : prevailing(first, failure);
        }
        return !closed;
    }

    /** The body's result, or what was postponed if that prevails. */
    @Nullable
    Object withPostponed(@Nullable Object result) {
        Failure waiting = postponed == null ? null : takePostponed();
        if (waiting == null) {
            return result;
        }
        return result instanceof Failure own ? prevailing(own, waiting) : waiting;
    }

    private synchronized @Nullable Failure takePostponed() {
        Failure waiting = postponed;
        postponed = null;
        return waiting;
    }

    /** The other one comes from a warning or message, which is in the log if nobody has dealt with it. */
    private static Failure prevailing(Failure winner, Failure other) {
        if (other.isUnwinding()) {
            other.arrive();
            return winner;
        }
        return winner.isUnwinding() ? other.replacing(winner) : winner.replacing(other);
    }

    synchronized <A extends Scope.Attachment> @Nullable A attachment(Class<A> type) {
        for (Scope.Attachment known : attachments) {
            if (type.isInstance(known)) {
                return type.cast(known);
            }
        }
        return null;
    }

    synchronized <A extends Scope.Attachment> A attachment(Class<A> type, Supplier<A> maker) {
        A known = attachment(type);
        if (known != null) {
            return known;
        }
        A made = maker.get();
        attachments = Lists.append(attachments, made);
        if (closed) {
            made.close();
        }
        return made;
    }

    synchronized void close() {
        closed = true;
        failures.clear();
        Failure late = takePostponed();
        if (late != null) {
            Reporter.INSTANCE.lost(late.thrown());
        }
        attachments.forEach(Scope.Attachment::close);
    }
}
