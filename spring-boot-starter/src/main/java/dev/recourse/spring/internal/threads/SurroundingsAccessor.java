package dev.recourse.spring.internal.threads;

import dev.recourse.internal.async.ScopeSnapshot;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ContextSnapshotFactory;
import io.micrometer.context.ThreadLocalAccessor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.support.ContextPropagatingTaskDecorator;

/** Shows a thread's scopes to Micrometer's context propagation. */
final class SurroundingsAccessor implements ThreadLocalAccessor<ScopeSnapshot> {
    // Reactor asks the shared accessor for each signal of the whole application, so that one skips threads without
    // scopes. A task needs the logging context even then, for the handlers of its own method.
    private static final SurroundingsAccessor SHARED = new SurroundingsAccessor(false);

    private final boolean alsoWithoutScopes;

    private SurroundingsAccessor(boolean alsoWithoutScopes) {
        this.alsoWithoutScopes = alsoWithoutScopes;
    }

    /**
     * Offers the scopes to all who propagate context in this JVM. It is never undone: the library does not restore a
     * thread whose accessor was removed while its task ran.
     */
    static synchronized void register() {
        ContextRegistry registry = ContextRegistry.getInstance();
        if (!registry.getThreadLocalAccessors().contains(SHARED)) {
            registry.registerThreadLocalAccessor(SHARED);
        }
    }

    /** It has a registry of its own, because whether a user or a span goes along is not for Recourse to decide. */
    static TaskDecorator decorator() {
        ContextRegistry own = new ContextRegistry().registerThreadLocalAccessor(new SurroundingsAccessor(true));
        return new ContextPropagatingTaskDecorator(
                ContextSnapshotFactory.builder().contextRegistry(own).build());
    }

    @Override
    public Object key() {
        return ScopeSnapshot.KEY;
    }

    @Override
    public @Nullable ScopeSnapshot getValue() {
        return alsoWithoutScopes || ScopeSnapshot.exist() ? ScopeSnapshot.capture() : null;
    }

    @Override
    public void setValue(ScopeSnapshot value) {
        value.enter();
    }

    @Override
    public void setValue() {
        ScopeSnapshot.enterNone();
    }

    @Override
    public void restore(ScopeSnapshot previous) {
        ScopeSnapshot.leave(previous);
    }

    @Override
    public void restore() {
        ScopeSnapshot.leave(null);
    }
}
