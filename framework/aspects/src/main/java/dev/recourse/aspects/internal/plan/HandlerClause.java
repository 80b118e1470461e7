package dev.recourse.aspects.internal.plan;

import dev.recourse.internal.Clause;
import dev.recourse.internal.Interrupts;
import dev.recourse.internal.Signal;
import org.jspecify.annotations.Nullable;

/** One handler annotation at run time. */
record HandlerClause(Selection selection, ConditionFilter filter, boolean exits, Action action)
        implements Clause<Call> {
    /** What an annotation does with a condition that it has taken. */
    interface Action {
        @Nullable
        Object invoke(Call call, Object condition);
    }

    @Override
    public boolean matches(Signal signal) {
        return filter.takes(signal);
    }

    @Override
    public @Nullable Object apply(Call call, Object condition) {
        Object matched = filter.subject(condition);
        try {
            return action.invoke(call, matched);
        } finally {
            if (exits) {
                Interrupts.keep(matched);
            }
        }
    }

    @Override
    public boolean onlyObserves() {
        return filter.isObserving();
    }

    @Override
    public String toString() {
        return selection.toString();
    }
}
