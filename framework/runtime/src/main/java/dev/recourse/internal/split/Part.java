package dev.recourse.internal.split;

import dev.recourse.internal.diagnostics.DefaultOccurrence;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.restart.Restart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call for some of the items, with its retries, and how it ended. */
public final class Part {
    /** A restart of the code inside the part that was chosen after the rollback, to be taken when its error comes again. */
    record Answer(Class<?> errorType, String restart, List<@Nullable Object> arguments) {}

    private final List<@Nullable Object> items;
    private final TransactionWatcher.@Nullable Savepoints savepoints;
    private final List<Answer> answers;
    private final long signalledBefore;

    private @Nullable PartScope latest;
    private @Nullable Object result;
    private @Nullable Failure failure;

    Part(
            List<@Nullable Object> items,
            TransactionWatcher.@Nullable Savepoints savepoints,
            List<Answer> answers,
            long signalledBefore) {
        this.items = items;
        this.savepoints = savepoints;
        this.answers = answers;
        this.signalledBefore = signalledBefore;
    }

    /** The scope for one attempt. */
    public Scope open() {
        latest = null;
        latest = new PartScope(
                savepoints == null ? null : savepoints.set(),
                items.size() == 1,
                answers,
                DefaultOccurrence.WITH_STACK - signalledBefore);
        return latest;
    }

    /** A new list each time, since the user's code may sort or drain it. */
    public List<@Nullable Object> items() {
        return new ArrayList<>(items);
    }

    int size() {
        return items.size();
    }

    void succeeded(@Nullable Object value) {
        result = value;
    }

    void failed(Failure outcome) {
        failure = outcome;
    }

    @Nullable
    Object result() {
        return result;
    }

    @Nullable
    Failure failure() {
        return failure;
    }

    /** The restarts that the code inside had on offer for the error that it ended with. */
    List<Restart<?>> innerRestarts() {
        return latest == null || failure == null ? List.of() : latest.restartsFor(failure.thrown());
    }

    /** Signals what the part has held back, and returns how much that was. */
    int signalHeld() {
        List<Signal> held = latest == null ? List.of() : latest.held();
        for (int i = 0; i < held.size(); i++) {
            if (Signals.decide(held.get(i)) instanceof Failure ending) {
                held.subList(i + 1, held.size()).forEach(ending::keep);
                throw ending.rethrow();
            }
        }
        return held.size();
    }

    /** If the part has committed although the call ends with a failure, what it has held back counts all the same. */
    void dropHeld(Failure ending) {
        if (latest != null && latest.committed()) {
            latest.held().forEach(ending::keep);
        }
    }
}
