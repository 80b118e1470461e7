package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.scope.CleanupScope;
import dev.recourse.internal.scope.HandlerScope;
import dev.recourse.internal.scope.TypeClause;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.Unchecked;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A block with exiting handlers, which run after the block has been left and give its result. They take warnings and
 * other conditions as well as errors, and match as those of {@link Handlers} do. It is immutable; nothing runs until
 * {@link #call}.
 *
 * @param <T> the result
 * @param <X> the checked exception of the block and the handlers
 */
public final class TryCatch<T extends @Nullable Object, X extends Exception> {
    private final Block<T, X> block;
    private final List<TypeClause<?>> clauses;
    private final @Nullable Function<? super T, ? extends T> success;
    private final List<Runnable> cleanups;

    private TryCatch(
            Block<T, X> block,
            List<TypeClause<?>> clauses,
            @Nullable Function<? super T, ? extends T> success,
            List<Runnable> cleanups) {
        this.block = block;
        this.clauses = clauses;
        this.success = success;
        this.cleanups = cleanups;
    }

    /** A block without handlers. */
    public static <T extends @Nullable Object, X extends Exception> TryCatch<T, X> of(Block<T, X> block) {
        return new TryCatch<>(Objects.requireNonNull(block, "block"), List.of(), null, List.of());
    }

    /** A block without a result. Its handlers return null. */
    public static <X extends Exception> TryCatch<@Nullable Void, X> of(VoidBlock<X> block) {
        return of(BlockRun.valueless(block));
    }

    /** Adds a handler after the others. As with {@code catch} clauses, its siblings never see what it raises. */
    public <C> TryCatch<T, X> on(Class<C> type, ExitHandler<? super C, ? extends T, ? extends X> handler) {
        return new TryCatch<>(block, Lists.append(clauses, new TypeClause<>(type, true, handler)), success, cleanups);
    }

    /** Adds a step that turns the block's own value into the result. It runs if no handler did, and outside their protection. */
    public TryCatch<T, X> onSuccess(Function<? super T, ? extends T> step) {
        Objects.requireNonNull(step, "step");
        Function<? super T, ? extends T> earlier = success;
        Function<? super T, ? extends T> both = earlier == null ? step : (T value) -> step.apply(earlier.apply(value));
        return new TryCatch<>(block, clauses, both, cleanups);
    }

    /**
     * Adds a cleanup that runs last, once, on every way out. If it fails, its error replaces the earlier one, which it
     * carries as suppressed, or cancels an unwinding. Several run in the order added.
     */
    public TryCatch<T, X> andFinally(Runnable cleanup) {
        return new TryCatch<>(
                block, clauses, success, Lists.append(cleanups, Objects.requireNonNull(cleanup, "cleanup")));
    }

    /** Runs the block. An error that no handler takes leaves as the same object. */
    public T call() throws X {
        return new Attempt().driveUnchecked();
    }

    /** As {@link #call}, without the result. */
    public void run() throws X {
        call();
    }

    private final class Attempt extends Run {
        @Override
        protected @Nullable Scope open(int depth) {
            int inside = cleanups.size() - depth;
            if (inside > 0) {
                return new Cleanup(cleanups.get(inside - 1));
            }
            return inside == 0 ? new Protection() : null;
        }

        @Override
        protected @Nullable Object proceed() throws X {
            return block.call();
        }
    }

    private final class Protection extends HandlerScope<Object> {
        Protection() {
            super(clauses, TryCatch.this);
        }

        @Override
        protected @Nullable Object returned(@Nullable Object value) {
            end();
            succeeded();
            return success == null ? value : success.apply(Unchecked.cast(value));
        }
    }

    private static final class Cleanup extends CleanupScope {
        private final Runnable cleanup;

        Cleanup(Runnable cleanup) {
            super(true);
            this.cleanup = cleanup;
        }

        @Override
        protected void cleanUp() {
            cleanup.run();
        }
    }
}
