package dev.recourse.internal.text;

import dev.recourse.DeferredErrorsException;
import dev.recourse.WarningException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Remembers whose text Recourse has copied into a condition, so that it is shown to clients no sooner than the original. */
public final class TextOrigins {
    private static final WeakIdentityMap<Set<Class<?>>> ORIGINS = new WeakIdentityMap<>();

    private TextOrigins() {}

    /** Returns the copy, which has the text of these conditions, and so their secrets too. */
    public static <C> C copied(C copy, List<?> sources) {
        Set<Class<?>> origins = new HashSet<>();
        Set<String> secrets = new LinkedHashSet<>();
        for (Object source : sources) {
            origins.addAll(of(source));
            KeptSecrets.recall(source, secrets);
        }
        ORIGINS.update(copy, Set.of(), none -> origins);
        if (!secrets.isEmpty()) {
            KeptSecrets.keep(copy, secrets);
        }
        return copy;
    }

    /** The classes of the conditions that first had its text: its own, unless it is a copy. */
    public static Set<Class<?>> of(Object condition) {
        if (condition instanceof WarningException strict) {
            return of(strict.warning());
        }
        if (condition instanceof DeferredErrorsException deferred) {
            return deferred.errors().stream()
                    .flatMap(error -> of(error).stream())
                    .collect(Collectors.toSet());
        }
        return ORIGINS.getOrDefault(condition, Set.of(condition.getClass()));
    }
}
