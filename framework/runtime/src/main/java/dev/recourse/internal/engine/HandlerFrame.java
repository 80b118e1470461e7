package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/** Stands on the stack while a calling handler runs. Handlers up to its own are off; restarts are not. */
public final class HandlerFrame extends Scope {
    private final @Nullable Scope owner;
    private final Signal signal;

    HandlerFrame(@Nullable Scope owner, Signal signal) {
        this.owner = owner;
        this.signal = signal;
    }

    public Signal signal() {
        return signal;
    }

    /** Whether a global handler is running, which turns every handler off. */
    boolean isGlobal() {
        return owner == null;
    }

    @Override
    public @Nullable Scope outer() {
        return owner == null ? null : owner.parent;
    }

    /** For a signal that does not know the thread's stack. */
    @Nullable
    Verdict call(Signal.Decision decision) {
        ScopeStack stack = ScopeStack.current();
        if (stack != null) {
            return call(stack, decision);
        }
        @Nullable Object[] cell = ScopeStack.cell();
        ScopeStack own = new ScopeStack();
        try {
            cell[0] = own;
            return call(own, decision);
        } finally {
            cell[0] = null;
        }
    }

    @Nullable
    Verdict call(ScopeStack stack, Signal.Decision decision) {
        parent = stack.top;
        try {
            stack.top = this;
            Verdict verdict;
            try {
                verdict = decision.decide(signal);
            } catch (Throwable thrown) {
                verdict = raised(Failure.caught(thrown, this));
            }
            return failureState == null ? verdict : finish(verdict);
        } finally {
            ended = true;
            stack.top = parent;
        }
    }

    private Failure raised(Failure failure) {
        failure.raisedWhileHandling(signal.condition());
        if (!failure.isNew()) {
            return failure;
        }
        Failure hidden = owner == null
                ? Failure.signalled(failure.thrown(), null, null)
                : Failure.hiddenThrough(failure.thrown(), owner);
        return hidden.limitedBy(failure.limits()).limitedBy(signal.limits().afterHandling());
    }

    /** An unwinding to this place is {@code useValue} for the signalling call, invoked from inside the handler. */
    private @Nullable Verdict finish(@Nullable Verdict verdict) {
        Object checked = failureState().checkUnwindings(verdict, this);
        failureState().close();
        if (checked instanceof Failure failure && failure.isUnwinding() && failure.target() == this) {
            failure.arrive();
            return new Verdict.Resume(failure.payload());
        }
        return checked instanceof Failure failure && checked != verdict ? raised(failure.afterLeaving(this)) : verdict;
    }
}
