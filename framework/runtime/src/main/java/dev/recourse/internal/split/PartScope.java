package dev.recourse.internal.split;

import dev.recourse.internal.diagnostics.UnwoundCalls;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.restart.DefaultResolution;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.scope.StrictScope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Around one attempt at a part, outside its transaction. No error gets past it to a handler, since nobody knows yet
 * whose fault that is. Warnings, messages and deferred errors are held back, since the part may yet be rolled back.
 */
final class PartScope extends Scope {
    private final TransactionWatcher.Savepoints.@Nullable Savepoint savepoint;
    private final boolean alone;
    private final Deque<Part.Answer> answers;
    private final long stacks;

    // Guarded by this: tasks that the part has started signal here too.
    private final List<Signal> held = new ArrayList<>();
    private @Nullable Object lastError;
    private List<Restart<?>> lastRestarts = List.of();

    /** Takes stacks for the first {@code stacks} conditions that it holds. */
    PartScope(
            TransactionWatcher.Savepoints.@Nullable Savepoint savepoint,
            boolean alone,
            List<Part.Answer> answers,
            long stacks) {
        this.savepoint = savepoint;
        this.alone = alone;
        this.answers = new ArrayDeque<>(answers);
        this.stacks = stacks;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        boolean holdable = signal.isWarning() || signal.isMessage() || signal.origin() == Signal.Origin.DEFER;
        if (!holdable && !signal.isError()) {
            return null;
        }
        signal.hideFromListeners();
        // What will be an error anyway must be one now, while the part can still be rolled back.
        if (holdable && !Forecast.fails(signal, outer())) {
            hold(signal);
            return Verdict.RETURN;
        }
        if (!signal.isError()) {
            return Signals.stop(StrictScope.errorFor(signal));
        }
        Verdict answered = alone ? signal.ask(this, this::answer) : null;
        return answered != null ? answered : signal.exitTo(this, null);
    }

    private synchronized void hold(Signal signal) {
        UnwoundCalls.recorded(signal.condition());
        held.add(signal.forLater(held.size() < stacks));
    }

    /** Takes the restart that was chosen for this error after an earlier attempt; or notes what there is to choose. */
    private synchronized @Nullable Verdict answer(Signal signal) {
        List<Restart<?>> offered = RestartRegistry.offeredInside(this);
        Part.Answer next = answers.peek();
        if (next != null
                && next.errorType() == signal.condition().getClass()
                && offered.stream().anyMatch(restart -> restart.name().equals(next.restart()))) {
            answers.remove();
            return signal.resolve(
                    new DefaultResolution(next.restart(), next.arguments().toArray()));
        }
        lastError = signal.condition();
        lastRestarts = offered;
        return null;
    }

    synchronized List<Restart<?>> restartsFor(Throwable error) {
        return error == lastError ? lastRestarts : List.of();
    }

    synchronized List<Signal> held() {
        return List.copyOf(held);
    }

    boolean committed() {
        return hasCommitted();
    }

    @Override
    protected @Nullable Object returned(@Nullable Object value) {
        try {
            if (savepoint != null) {
                savepoint.release();
            }
            return value;
        } catch (RuntimeException e) {
            return failed(Failure.of(e));
        }
    }

    /** An error that was bound for this scope is new again to those outside. */
    @Override
    protected Failure arrived(Failure failure) {
        return failed(failure);
    }

    @Override
    protected boolean recovers() {
        return false;
    }

    @Override
    protected Failure failed(Failure failure) {
        try {
            if (savepoint != null) {
                savepoint.rollBack();
            }
        } catch (RuntimeException e) {
            Suppression.attach(failure.thrown(), e);
            return failure.afterCommit();
        }
        return hasCommitted() ? failure.afterCommit() : failure;
    }

    @Override
    public List<String> describe() {
        return List.of("part of a split call");
    }
}
