package dev.recourse.aspects.internal.plan;

import dev.recourse.internal.Matching;
import dev.recourse.internal.Signal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Selection} with its classes loaded. */
record ConditionFilter(ConditionKind kind, List<Class<?>> on, List<Class<?>> except, boolean searchCauses) {
    // The bound also ends a cycle of causes.
    private static final int DEEPEST = 64;

    boolean takes(Signal signal) {
        return kind.includes(signal) && takes(signal.condition());
    }

    boolean takes(Object condition) {
        return match(condition) != null;
    }

    /** The condition or the outermost of its causes that matches; null if none does, or if any is excepted. */
    @Nullable
    Object match(Object condition) {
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
            link = searchCauses ? ((Throwable) link).getCause() : null;
        }
        return found;
    }

    private boolean isNamed(Object condition) {
        for (int i = 0; i < on.size(); i++) {
            if (Matching.matches(on.get(i), condition)) {
                return true;
            }
        }
        return false;
    }

    private boolean isExcepted(Object condition) {
        for (int i = 0; i < except.size(); i++) {
            if (except.get(i).isInstance(condition)) {
                return true;
            }
        }
        return false;
    }
}
