package dev.recourse.internal.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Immutable lists made from others. */
public final class Lists {
    private Lists() {}

    /** An immutable copy with one more element. */
    public static <E> List<E> append(List<E> list, E element) {
        if (list.isEmpty()) {
            return List.of(element);
        }
        List<E> longer = new ArrayList<>(list);
        longer.add(element);
        return List.copyOf(longer);
    }

    /** For code that runs at start-up, where a stream costs many times more, since nothing is compiled yet. */
    public static <T, R> List<R> map(List<T> list, Function<? super T, ? extends R> mapper) {
        if (list.isEmpty()) {
            return List.of();
        }
        List<R> mapped = new ArrayList<>(list.size());
        for (T element : list) {
            mapped.add(mapper.apply(element));
        }
        return Collections.unmodifiableList(mapped);
    }

    /** As {@link #map}, for code that runs at start-up. */
    public static <T> List<T> filter(List<T> list, Predicate<? super T> test) {
        List<T> kept = new ArrayList<>();
        for (T element : list) {
            if (test.test(element)) {
                kept.add(element);
            }
        }
        return Collections.unmodifiableList(kept);
    }
}
