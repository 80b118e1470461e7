package dev.recourse.internal.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Selects conditions by the types that are named and excepted. */
public class TypeFilter {
    // The bound also ends a cycle of causes.
    private static final int DEEPEST = 64;

    private final boolean searchCauses;
    private final boolean observing;

    // Arrays, since every signal reads them, and a list costs more than the tests that it holds.
    private final Class<?>[] on;
    private final Class<?>[] except;

    /** An observing filter is for what recovers from nothing, and so also takes mistakes in the set-up. */
    public TypeFilter(List<Class<?>> on, List<Class<?>> except, boolean searchCauses, boolean observing) {
        this.observing = observing;
        this.searchCauses = searchCauses;
        this.on = on.toArray(new Class<?>[0]);
        this.except = except.toArray(new Class<?>[0]);
    }

    public boolean isObserving() {
        return observing;
    }

    public List<Class<?>> on() {
        return List.of(on);
    }

    public final boolean takes(Object condition) {
        return searchCauses ? match(condition) != null : isNamed(condition) && !isExcepted(condition);
    }

    /** What a handler gets for a condition that is taken: the cause that has matched, or else the condition itself. */
    public Object subject(Object condition) {
        return searchCauses ? Objects.requireNonNullElse(match(condition), condition) : condition;
    }

    /** The condition or the outermost of its causes that matches; null if none does, or if any is excepted. */
    private @Nullable Object match(Object condition) {
        Object found = null;
        Object link = condition;
        for (int depth = 0; link != null && depth < DEEPEST; depth++) {
            if (isExcepted(link)) {
                return null;
            }
            if (found == null && isNamed(link)) {
                found = link;
            }
            // Taking the cause of an Error or an interrupt would swallow that too.
            if (found == null && Matching.mustBeNamed(link)) {
                return null;
            }
            link = ((Throwable) link).getCause();
        }
        return found;
    }

    private boolean isNamed(Object condition) {
        for (Class<?> type : on) {
            if (observing ? Matching.observes(type, condition) : Matching.matches(type, condition)) {
                return true;
            }
        }
        return false;
    }

    private boolean isExcepted(Object condition) {
        for (Class<?> type : except) {
            if (type.isInstance(condition)) {
                return true;
            }
        }
        return false;
    }
}
