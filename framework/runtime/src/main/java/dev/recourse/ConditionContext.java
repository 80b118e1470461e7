package dev.recourse;

import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.engine.BlockRun;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The scopes of one thread, for tasks that run on others.
 *
 * <p>A wrapped task signals to the captured handlers, which then run on the task's thread, and can warn and defer into
 * captured blocks. It cannot unwind to them: their restarts are not on offer, their exiting handlers for warnings are
 * passed over, and an error leaves the task as usual. A scope that has ended takes nothing. The task has the
 * entries of the captured logging context (MDC) that its own thread lacks. That thread is left as it was.
 */
public final class ConditionContext {
    private final ScopeSnapshot snapshot;

    private ConditionContext(ScopeSnapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** The scopes that are in force here. */
    public static ConditionContext capture() {
        return new ConditionContext(ScopeSnapshot.capture());
    }

    /** The task, to be run under these scopes. */
    public Runnable wrap(Runnable task) {
        Block<@Nullable Void, RuntimeException> block = BlockRun.valueless(task::run);
        return () -> snapshot.call(block);
    }

    /** The task, to be run under these scopes. */
    public <T extends @Nullable Object> Callable<T> wrap(Callable<T> task) {
        Block<T, Exception> block = task::call;
        return () -> snapshot.call(block);
    }

    /** The task, to be run under these scopes. It has its own name so that a lambda is never ambiguous. */
    public <T extends @Nullable Object> Supplier<T> wrapSupplier(Supplier<T> task) {
        Block<T, RuntimeException> block = task::get;
        return () -> snapshot.call(block);
    }
}
