package dev.recourse.internal.split;

import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.SetupMistakes;
import java.util.List;
import java.util.function.Predicate;

/** Tells whether an error can be the fault of an item, so that splitting may find that. Causes count. */
public final class ItemFaults implements Predicate<Object> {
    private final List<Class<?>> on;
    private final List<Class<?>> except;

    public ItemFaults(List<Class<?>> on, List<Class<?>> except) {
        this.on = on;
        this.except = except;
    }

    @Override
    public boolean test(Object error) {
        if (!(error instanceof Exception)
                || Causes.any(error, Matching::mustBeNamed)
                || except.stream().anyMatch(type -> Causes.any(error, type::isInstance))) {
            return false;
        }
        List<Class<?>> named =
                on.stream().filter(type -> Causes.any(error, type::isInstance)).toList();
        if (!named.stream().allMatch(Matching::standsForAllErrors)) {
            return true;
        }
        return (on.isEmpty() || !named.isEmpty()) && !SetupMistakes.include(error) && !Outages.include(error);
    }
}
