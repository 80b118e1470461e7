package dev.recourse.internal.scope;

import dev.recourse.ExitHandler;
import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.util.Unchecked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A handler of the public API. */
public record TypeClause<C>(Class<C> type, boolean exits, ExitHandler<? super C, ?, ?> handler)
        implements Clause<Object> {
    public TypeClause {
        Objects.requireNonNull(type, "type");
        Objects.requireNonNull(handler, "handler");
    }

    @Override
    public boolean matches(Signal signal) {
        return Matching.matches(type, signal.condition());
    }

    @Override
    public @Nullable Object apply(Object call, Object condition) {
        try {
            return handler.handle(type.cast(condition));
        } catch (Exception declaredByTheBlock) {
            throw Unchecked.rethrow(declaredByTheBlock);
        }
    }

    @Override
    public String toString() {
        return (exits ? "exiting" : "calling") + " handler for " + type.getSimpleName();
    }
}
