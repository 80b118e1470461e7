package dev.recourse.aspects.internal.declaration;

import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.TypeFilter;
import java.util.List;

/** A {@link Selection} with its classes loaded. */
public final class ConditionFilter extends TypeFilter {
    private final ConditionKind kind;

    ConditionFilter(
            ConditionKind kind, List<Class<?>> on, List<Class<?>> except, boolean searchCauses, boolean observing) {
        super(on, except, searchCauses, observing);
        this.kind = kind;
    }

    public boolean takes(Signal signal) {
        return kind.includes(signal) && takes(signal.condition());
    }
}
