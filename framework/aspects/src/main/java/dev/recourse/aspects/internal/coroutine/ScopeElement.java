package dev.recourse.aspects.internal.coroutine;

import dev.recourse.internal.async.ScopeSnapshot;
import java.util.Optional;
import kotlin.coroutines.AbstractCoroutineContextElement;
import kotlin.coroutines.ContinuationInterceptor;
import kotlin.coroutines.CoroutineContext;
import kotlinx.coroutines.Dispatchers;
import kotlinx.coroutines.ThreadContextElement;

/** Puts the scopes on whichever thread resumes a coroutine, and takes them off when it suspends. */
final class ScopeElement extends AbstractCoroutineContextElement
        implements ThreadContextElement<Optional<ScopeSnapshot>> {
    private static final CoroutineContext.Key<ScopeElement> KEY = new CoroutineContext.Key<>() {};

    private final ScopeSnapshot scopes;

    ScopeElement(ScopeSnapshot scopes) {
        super(KEY);
        this.scopes = scopes;
    }

    /**
     * Whether the scopes on this thread may be another coroutine's. One without a dispatcher of its own is resumed inside
     * whoever wakes it, and has only this element to put its own scopes there.
     */
    static boolean threadIsBorrowed(CoroutineContext caller) {
        ContinuationInterceptor dispatcher = caller.get(ContinuationInterceptor.Key);
        return caller.get(KEY) == null
                && (dispatcher == null || dispatcher == Dispatchers.getUnconfined())
                && ScopeSnapshot.isAnyEntered();
    }

    @Override
    public Optional<ScopeSnapshot> updateThreadContext(CoroutineContext context) {
        Optional<ScopeSnapshot> before =
                ScopeSnapshot.exist() ? Optional.of(ScopeSnapshot.capture()) : Optional.empty();
        scopes.enter();
        return before;
    }

    @Override
    public void restoreThreadContext(CoroutineContext context, Optional<ScopeSnapshot> before) {
        ScopeSnapshot.leave(before.orElse(null));
    }
}
