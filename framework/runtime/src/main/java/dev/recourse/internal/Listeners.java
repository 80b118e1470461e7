package dev.recourse.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the {@link Listener}s of the environment in force. */
public final class Listeners {
    // Finding the environment costs more than muffling a warning, so it is not tried unless somebody may listen.
    private static volatile int expected;

    /** The only scope that a listener runs in. What is signalled there is not reported, or it might never end. */
    private static final class Listening extends Scope {}

    private Listeners() {}

    /** Announces an environment that has listeners, and returns what to run, once, when it is gone. */
    public static Runnable expect() {
        count(1);
        return () -> count(-1);
    }

    private static synchronized void count(int more) {
        int before = expected;
        expected = before + more;
    }

    /** A handler has decided. */
    public static void decided(Signal signal, Verdict verdict) {
        if (expected != 0) {
            report(signal, verdict, false);
        }
    }

    /** No handler has decided, and this is the default. */
    static void defaulted(Signal signal, Verdict verdict) {
        if (expected != 0) {
            report(signal, verdict, true);
        }
    }

    private static void report(Signal signal, Verdict verdict, boolean byDefault) {
        // A handler that throws the error on has decided nothing: the scopes further out will see it.
        boolean goesOn =
                verdict instanceof Failure failure && !failure.isSignalled() && failure.thrown() == signal.condition();
        if (signal.reported || (goesOn && !byDefault)) {
            return;
        }
        @Nullable Object[] cell = ScopeStack.cell();
        Object before = cell[0];
        try {
            if (before == null) {
                // Making the listeners may run advised code, which must not find the cell empty and replace it.
                cell[0] = new ScopeStack();
            }
            List<? extends Listener> listeners = Environments.current().listeners();
            if (!listeners.isEmpty() && claim(signal)) {
                tell(listeners, signal, Fate.of(signal, verdict, byDefault), method(signal));
            }
        } catch (Throwable failure) {
            failed(failure);
        } finally {
            cell[0] = before;
        }
    }

    /** False inside a listener. A handler that signals its own condition again leaves the decision to that search. */
    private static boolean claim(Signal signal) {
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent) {
            if (scope instanceof Listening) {
                return false;
            }
            if (scope instanceof Mask mask && mask.signal().condition() == signal.condition()) {
                mask.signal().reported = true;
            }
        }
        return true;
    }

    private static @Nullable String method(Signal signal) {
        String method = signal.origin() == Signal.Origin.THROW ? Trail.firstMethodLeft(signal.condition()) : null;
        for (Scope scope = ScopeStack.top(); scope != null && method == null; scope = scope.parent) {
            method = scope.run == null ? null : scope.run.methodName();
        }
        return method;
    }

    private static void tell(List<? extends Listener> listeners, Signal signal, Fate fate, @Nullable String method) {
        ScopeStack own = ScopeStack.current();
        ScopeStack apart = new ScopeStack();
        apart.top = new Listening();
        for (Listener listener : listeners) {
            try {
                Boundary.restore(apart);
                listener.decided(signal, fate, method);
            } catch (Throwable failure) {
                // The secrets to mask are those of the caller's scopes.
                Boundary.restore(own);
                failed(failure);
            }
        }
    }

    private static void failed(Throwable failure) {
        Interrupts.keep(failure);
        Log.failed("A listener for conditions", failure);
    }
}
