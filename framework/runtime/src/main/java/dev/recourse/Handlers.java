package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.GlobalHandlers;
import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.scope.HandlerScope;
import dev.recourse.internal.scope.TypeClause;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.Unchecked;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calling handlers, which run at the signal point while the stack is intact. A set of them is immutable, and can be
 * kept and shared between threads.
 *
 * <p>A handler matches by {@code instanceof}, and {@code Object.class} matches every condition. An {@link Error}, an
 * {@link InterruptedException} or a {@link java.util.concurrent.CancellationException} matches only a type that names it.
 */
public final class Handlers implements Handler<Object> {
    private final List<TypeClause<?>> clauses;

    private Handlers(List<TypeClause<?>> clauses) {
        this.clauses = clauses;
    }

    /** One handler. */
    public static <C> Handlers on(Class<C> type, Handler<? super C> handler) {
        return new Handlers(List.of(clause(type, handler)));
    }

    /** These handlers and then another. */
    public <C> Handlers and(Class<C> type, Handler<? super C> handler) {
        return new Handlers(Lists.append(clauses, clause(type, handler)));
    }

    private static <C> TypeClause<C> clause(Class<C> type, Handler<? super C> handler) {
        Objects.requireNonNull(handler, "handler");
        return new TypeClause<C>(type, false, (ExitHandler<C, Resolution, RuntimeException>) handler::handle);
    }

    /** Runs a block under these handlers. */
    public <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        return BlockRun.within(new HandlerScope<>(clauses, this), block);
    }

    /** As {@link #call}, without a result. */
    public <X extends Exception> void run(VoidBlock<X> block) throws X {
        call(BlockRun.valueless(block));
    }

    /** The answer of the first handler that matches and does not decline. It is returned, not carried out. */
    @Override
    public Resolution handle(Object condition) {
        for (TypeClause<?> clause : clauses) {
            if (Matching.matches(clause.type(), condition)) {
                Resolution resolution = Unchecked.cast(clause.apply(this, condition));
                if (resolution != Resolution.decline()) {
                    return resolution;
                }
            }
        }
        return Resolution.decline();
    }

    /**
     * Makes these handlers global until the result is closed: on every thread, they run after all scoped handlers and
     * before those installed earlier. In Spring, declare them as a bean instead.
     */
    public Registration install() {
        return GlobalHandlers.install(this)::run;
    }
}
