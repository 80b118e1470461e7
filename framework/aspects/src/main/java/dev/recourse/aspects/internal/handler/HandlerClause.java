package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.ConditionFilter;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.scope.Clause;
import dev.recourse.internal.util.Interrupts;
import org.jspecify.annotations.Nullable;

/** One handler annotation at run time. */
public record HandlerClause(Selection selection, ConditionFilter filter, boolean exits, Action action)
        implements Clause<Call> {
    /** What an annotation does with a condition that it has taken. */
    public interface Action {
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
