package dev.recourse.internal.split;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Explanation;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.util.SetupMistakes;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One split call: writes the items part by part, in order, and narrows each failure down to an item. */
public final class Splitter {
    /** Runs the user's code for one part, inside the scope that {@link Part#open} gives. */
    public interface Body {
        @Nullable
        Object run(Part part) throws Throwable;

        /** All the items, if they are a list. */
        default @Nullable List<?> wholeList() {
            return null;
        }

        /** What stores an item with its condition; null if items cannot be parked. */
        default @Nullable BiConsumer<@Nullable Object, @Nullable Object> parking() {
            return null;
        }
    }

    /** Around the whole call. Running it again would repeat the parts that have committed. */
    private static final class CallScope extends Scope {
        @Override
        protected Failure failed(Failure failure) {
            return hasCommitted() ? failure.afterCommit() : failure;
        }
    }

    private final SplitSettings settings;
    private final Body body;
    private final Consumer<@Nullable Object> results;
    private final TransactionWatcher.@Nullable Savepoints savepoints;
    private final PendingItems pending;
    private final PartSizes sizes;
    private long written;
    private long replayed;

    private Splitter(SplitSettings settings, Iterator<?> items, Body body, Consumer<@Nullable Object> results) {
        this.settings = settings;
        this.body = body;
        this.results = results;
        this.savepoints = SettingsLocator.current()
                .transactions()
                .savepointsFor(settings.name(), settings.method(), settings.targetClass());
        this.pending = new PendingItems(items, item -> GeneratedKeys.refuse(settings.name(), item));
        this.sizes = new PartSizes(settings.chunkSize(), savepoints != null);
    }

    /** Returns how many items were written. The consumer gets the result of each part that has succeeded. */
    public static long run(SplitSettings settings, Iterator<?> items, Body body, Consumer<@Nullable Object> results) {
        return BlockRun.<Long>within(new CallScope(), () -> new Splitter(settings, items, body, results).writeAll());
    }

    private long writeAll() {
        for (List<@Nullable Object> items = next(); !items.isEmpty(); items = next()) {
            Part part = attempt(items, List.of());
            if (part.failure() == null) {
                sizes.succeeded(items.size());
                finish(part);
            } else if (!isItemsFault(part)) {
                finish(part);
            } else if (items.size() > 1) {
                sizes.failed(items.size(), BatchHints.indexIn(part.failure().thrown()));
            } else {
                sizes.failedAlone();
                recover(part);
            }
        }
        return written;
    }

    private List<@Nullable Object> next() {
        try {
            return pending.first(sizes.next());
        } catch (RuntimeException unreadable) {
            noteProgress(unreadable, "No more items could be read.");
            throw unreadable;
        }
    }

    Part attempt(List<@Nullable Object> items, List<Part.Answer> answers) {
        Part part = new Part(items, savepoints, answers, replayed);
        try {
            part.succeeded(body.run(part));
        } catch (Throwable thrown) {
            part.failed(Failure.caughtHere(thrown));
        }
        return part;
    }

    @Nullable
    BiConsumer<@Nullable Object, @Nullable Object> parking() {
        return body.parking();
    }

    @Nullable
    List<?> wholeList() {
        return body.wholeList();
    }

    boolean isItemsFault(Part part) {
        Failure failure = part.failure();
        return failure != null
                && failure.isNew()
                && !failure.isLimited()
                && settings.faults().test(failure.thrown());
    }

    private void recover(Part failed) {
        Part last = new ItemRecovery(this, settings, failed, pending.index()).run();
        if (last == null) {
            pending.remove(1);
        } else {
            finish(last);
        }
    }

    /** Takes a part that is not split further: it has succeeded, or its failure ends the call. */
    private void finish(Part part) {
        Failure failure = part.failure();
        if (failure == null) {
            written += part.size();
            pending.remove(part.size());
            results.accept(part.result());
            replayed += part.signalHeld();
            return;
        }
        if (failure.isUnwinding()) {
            part.dropHeld(failure);
            throw failure.rethrow();
        }
        if (failure.limits().committed()) {
            noteProgress(
                    failure.thrown(),
                    "The part of " + part.size()
                            + " items was not split, because work in it had committed or could not be undone.");
            part.dropHeld(failure);
        } else {
            noteProgress(failure.thrown(), "This is not taken for the fault of an item.");
        }
        throw failure.unrelatedToItem().rethrow();
    }

    private void noteProgress(Throwable error, String reason) {
        if (error instanceof Exception && !SetupMistakes.include(error)) {
            Explanation.attach(error, reason + " The items before index " + pending.index() + " have been dealt with.");
        }
    }
}
