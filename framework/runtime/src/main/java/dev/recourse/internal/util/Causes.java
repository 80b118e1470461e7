package dev.recourse.internal.util;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches the chain of causes. It ends after 64 links, and so also in a cycle. */
public final class Causes {
    private static final int DEEPEST = 64;

    private Causes() {}

    /** Returns the condition itself or its outermost cause that passes the test; null if none does. */
    public static @Nullable Throwable find(@Nullable Object condition, Predicate<Throwable> test) {
        Throwable link = condition instanceof Throwable thrown ? thrown : null;
        for (int i = 0; link != null && i < DEEPEST; i++, link = link.getCause()) {
            if (test.test(link)) {
                return link;
            }
        }
        return null;
    }

    public static boolean any(@Nullable Object condition, Predicate<Throwable> test) {
        return find(condition, test) != null;
    }

    public static boolean include(@Nullable Object condition, Throwable sought) {
        return any(condition, link -> link == sought);
    }
}
