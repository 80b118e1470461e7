package dev.recourse.internal.async;

import dev.recourse.VoidBlock;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.engine.Verdict;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches all that a thread does for a while, such as serving a request, and decides nothing. It is no call, so the
 * scope inside it still counts as the outermost.
 */
public final class ObservingScope extends Scope {
    private final Consumer<Signal> watcher;

    /** The watcher sees what no scope inside has decided, perhaps on several threads. It must not throw. */
    public ObservingScope(Consumer<Signal> watcher) {
        this.watcher = watcher;
    }

    /** Runs a block inside this scope, which stays open for the tasks that the block has started. Call it once. */
    public <X extends Exception> void watch(VoidBlock<X> block) throws X {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        ScopeStack stack = new ScopeStack();
        moveUnder(ScopeStack.top());
        stack.top = this;
        try {
            cell[0] = stack;
            block.run();
        } finally {
            cell[0] = before;
        }
    }

    /** The place inside this scope and no other, instead of {@link #watch}: an event loop may be in another request. */
    public ScopeSnapshot alone() {
        ScopeStack before = ScopeStack.current();
        ScopeStack stack = new ScopeStack();
        stack.top = this;
        try {
            ThreadBoundary.restore(stack);
            return ScopeSnapshot.capture();
        } finally {
            ThreadBoundary.restore(before);
        }
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        watcher.accept(signal);
        return null;
    }

    @Override
    protected boolean enclosesCalls() {
        return false;
    }

    @Override
    public void remember(Failure failure) {
        Scope around = parent();
        if (around != null) {
            around.remember(failure);
        }
    }
}
