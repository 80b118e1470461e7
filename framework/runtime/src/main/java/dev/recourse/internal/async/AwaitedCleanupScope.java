package dev.recourse.internal.async;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.scope.CleanupScope;
import org.jspecify.annotations.Nullable;

/** A cleanup that ends later. Its {@link AsyncRun} waits for it on every way out, and a cancellation does not stop it. */
public abstract class AwaitedCleanupScope extends CleanupScope {
    private boolean begun;
    private volatile @Nullable Throwable failure;

    protected AwaitedCleanupScope() {
        super(false);
    }

    /** The cleanup, as a pending result of the kind that the run awaits. */
    protected abstract Object pending();

    /** True only the first time. */
    final boolean begin() {
        boolean first = !begun;
        begun = true;
        end();
        return first;
    }

    final void finished(@Nullable Throwable thrown) {
        failure = thrown;
    }

    /** The work is over by the time that the scope settles, so this only reports how it went. */
    @Override
    protected final void cleanUp() throws Throwable {
        Throwable thrown = failure;
        if (thrown != null) {
            throw Failure.unwrapCompletion(thrown);
        }
    }
}
