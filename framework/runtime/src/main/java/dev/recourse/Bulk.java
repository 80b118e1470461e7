package dev.recourse;

import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.scope.ItemIndex;
import dev.recourse.internal.util.IndexedElement;
import dev.recourse.internal.util.SetupMistakes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of one piece of work for each of many inputs. The work runs once for each, as in
 * {@link Conditions#capture(Block)}, so an error ends only its own item. It is immutable.
 *
 * @param <A> the input
 * @param <R> the result
 */
public final class Bulk<A extends @Nullable Object, R> {
    /**
     * One input and what became of it.
     *
     * @param index its place among the inputs, from 0
     */
    public record Item<A extends @Nullable Object, R>(long index, A input, Outcome<R> outcome) {
        /** Whether its work ended with an error. */
        public boolean failed() {
            return outcome.error().isPresent();
        }

        /**
         * As {@link Outcome#orElseThrow}. The error is the same object, so it can be caught by its own class; a
         * suppressed exception on it gives the index.
         */
        public <X extends Exception> @Nullable R orElseThrow() throws X {
            outcome.error().ifPresent(error -> ItemIndex.attach(error, index));
            return outcome.<X>orElseThrow();
        }
    }

    private final List<Item<A, R>> items;
    private final boolean truncated;

    private Bulk(List<Item<A, R>> items, boolean truncated) {
        this.items = List.copyOf(items);
        this.truncated = truncated;
    }

    /** Does the work for every input now, in order. */
    public static <A extends @Nullable Object, R> Bulk<A, R> map(
            Iterable<A> inputs, Fallible<? super A, ? extends @Nullable R> work) {
        return map(inputs, Integer.MAX_VALUE, work);
    }

    /** As {@link #map(Iterable, Fallible)}, but it gives what it has once {@code maxErrors} items have failed. */
    public static <A extends @Nullable Object, R> Bulk<A, R> map(
            Iterable<A> inputs, int maxErrors, Fallible<? super A, ? extends @Nullable R> work) {
        Objects.requireNonNull(work, "work");
        if (maxErrors < 1) {
            throw SetupMistakes.illegalArgument("maxErrors must be at least 1, but is " + maxErrors + ".");
        }
        List<Item<A, R>> items = new ArrayList<>();
        List<Occurrence> errors = new ArrayList<>();
        Iterator<A> rest = inputs.iterator();
        try {
            while (errors.size() < maxErrors && rest.hasNext()) {
                Item<A, R> item = item(items.size(), rest.next(), work);
                items.add(item);
                item.outcome()
                        .error()
                        .ifPresent(error -> errors.addAll(Outcome.failed(error).occurrences()));
            }
            return new Bulk<>(items, errors.size() == maxErrors && rest.hasNext());
        } catch (Throwable leaving) {
            // There will be no result to carry the errors so far.
            if (!errors.isEmpty()) {
                Suppression.attach(leaving, new DeferredErrorsException(errors, null, true));
            }
            throw leaving;
        }
    }

    /**
     * Does the work for each input only when the stream asks for its item, and keeps nothing. Closing the result closes
     * the inputs. It can be made parallel; indexes still follow the order of the inputs.
     */
    public static <A extends @Nullable Object, R> Stream<Item<A, R>> stream(
            Stream<A> inputs, Fallible<? super A, ? extends @Nullable R> work) {
        Objects.requireNonNull(work, "work");
        return IndexedElement.stream(inputs).map(input -> item(input.index(), input.value(), work));
    }

    private static <A extends @Nullable Object, R> Item<A, R> item(
            long index, A input, Fallible<? super A, ? extends @Nullable R> work) {
        return new Item<>(index, input, Conditions.<R>capture(() -> work.call(input)));
    }

    /** One item for each input that was tried, in order. */
    public List<Item<A, R>> items() {
        return items;
    }

    /** The items that ended with an error. */
    public List<Item<A, R>> failures() {
        return items.stream().filter(Item::failed).toList();
    }

    /** The values of the other items. */
    public List<R> values() {
        return items.stream()
                .filter(item -> !item.failed())
                .map(item -> item.outcome().value())
                .toList();
    }

    /** All values, or else the first error, as {@link Item#orElseThrow} throws it. */
    public <X extends Exception> List<R> orElseThrow() throws X {
        for (Item<A, R> item : items) {
            item.<X>orElseThrow();
        }
        return values();
    }

    /** Whether inputs were left untried because of the error limit. */
    public boolean truncated() {
        return truncated;
    }

    /** The conditions of all items, counted by kind and type. */
    public BulkSummary summary() {
        return BulkSummary.of(items.stream());
    }
}
