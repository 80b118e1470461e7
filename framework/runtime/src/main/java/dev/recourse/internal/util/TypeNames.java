package dev.recourse.internal.util;

import java.util.Set;
import java.util.function.Predicate;

/** Recognizes the exceptions of optional libraries, and their subclasses, without loading them. */
public final class TypeNames implements Predicate<Throwable> {
    private final ClassValue<Boolean> matching;

    public TypeNames(String... names) {
        Set<String> wanted = Set.of(names);
        matching = new ClassValue<>() {
            @Override
            protected Boolean computeValue(Class<?> type) {
                Class<?> parent = type.getSuperclass();
                return wanted.contains(type.getName()) || (parent != null && get(parent));
            }
        };
    }

    @Override
    public boolean test(Throwable error) {
        return matching.get(error.getClass());
    }
}
