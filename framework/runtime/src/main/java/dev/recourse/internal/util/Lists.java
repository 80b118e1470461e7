package dev.recourse.internal.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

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
}
