package dev.recourse.internal;

import dev.recourse.VoidBlock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches all that a thread does for a while, such as serving a request, and decides nothing. It is no call, so the
 * scope inside it still counts as the outermost.
 */
public final class Ambient extends Scope {
    private final Consumer<Signal> watcher;

    /** The watcher sees what no scope inside has decided, perhaps on several threads. It must not throw. */
    public Ambient(Consumer<Signal> watcher) {
        this.watcher = watcher;
    }

    /** Runs a block inside this scope, which stays open for the tasks that the block has started. Call it once. */
    public <X extends Exception> void watch(VoidBlock<X> block) throws X {
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        ScopeStack stack = new ScopeStack();
        parent = ScopeStack.top();
        stack.top = this;
        try {
            cell[0] = stack;
            block.run();
        } finally {
            cell[0] = before;
        }
    }

    /** The place inside this scope and no other, instead of {@link #watch}: an event loop may be in another request. */
    public Surroundings alone() {
        ScopeStack before = ScopeStack.current();
        ScopeStack stack = new ScopeStack();
        stack.top = this;
        try {
            Boundary.restore(stack);
            return Surroundings.capture();
        } finally {
            Boundary.restore(before);
        }
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        watcher.accept(signal);
        return null;
    }

    @Override
    void remember(Failure failure) {
        if (parent != null) {
            parent.remember(failure);
        }
    }
}
