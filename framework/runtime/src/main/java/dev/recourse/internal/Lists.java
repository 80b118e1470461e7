package dev.recourse.internal;

import java.util.ArrayList;
import java.util.List;

/** For immutable builders. */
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
}
