package dev.recourse.internal.engine;

import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.internal.util.Interrupts;
import org.jspecify.annotations.Nullable;

/** The search for a handler, and what happens when there is none. */
public final class Signals {
    private Signals() {}

    /** Signals, and then returns a value or throws, as the signalling call must. */
    public static @Nullable Object raise(Signal signal) {
        Verdict verdict = decide(signal);
        if (verdict instanceof Failure failure) {
            throw failure.rethrow();
        }
        if (signal.isError()) {
            Interrupts.keep(signal.condition());
            RuntimeException refusal = TransactionWatchers.recovering(signal.condition());
            if (refusal != null) {
                throw refusal;
            }
        }
        return ((Verdict.Resume) verdict).value();
    }

    /** Signals an error from a scope's hook, and gives the hook's result. */
    public static Failure stop(Exception error) {
        return (Failure) decide(new Signal(error, Signal.Origin.STOP, null));
    }

    /** Signals, takes the default action if nobody decides, and throws nothing. */
    public static Verdict decide(Signal signal) {
        ScopeStack stack = ScopeStack.current();
        signal.stack = stack;
        return decide(signal, stack == null ? null : stack.top);
    }

    public static Verdict decide(Signal signal, @Nullable Scope from) {
        Scope last = null;
        for (Scope scope = from; scope != null; scope = scope.outer()) {
            Verdict verdict = scope.ended ? null : scope.handle(signal);
            if (verdict != null) {
                Listeners.decided(signal, verdict);
                return verdict;
            }
            last = scope;
        }
        RuntimeSettings environment = SettingsLocator.current();
        boolean inGlobalHandler = last instanceof HandlerFrame frame && frame.isGlobal();
        Verdict verdict = inGlobalHandler ? null : GlobalHandlers.handle(signal, environment);
        if (verdict == null && signal.isError() && !inGlobalHandler) {
            verdict = Reporter.INSTANCE.debug(signal);
        }
        if (verdict != null) {
            Listeners.decided(signal, verdict);
            return verdict;
        }
        verdict = unhandled(signal, environment);
        Listeners.defaulted(signal, verdict);
        return verdict;
    }

    private static Verdict unhandled(Signal signal, RuntimeSettings environment) {
        if (signal.isError()) {
            return signal.failure(null, null);
        }
        if (signal.origin() == Signal.Origin.WARN) {
            return unhandledWarning(signal, environment.unhandledWarnings());
        }
        if (signal.origin() == Signal.Origin.INFORM) {
            Reporter.INSTANCE.unhandled(signal);
        }
        return Verdict.RETURN;
    }

    private static Verdict unhandledWarning(Signal signal, RuntimeSettings.UnhandledWarnings mode) {
        if (mode == RuntimeSettings.UnhandledWarnings.ERROR) {
            return stop(new WarningException((Warning) signal.condition()));
        }
        if (signal.senderLogs
                || mode == RuntimeSettings.UnhandledWarnings.LOG
                || (mode == RuntimeSettings.UnhandledWarnings.BATCH && !batch(signal))) {
            Reporter.INSTANCE.unhandled(signal);
        }
        return Verdict.RETURN;
    }

    private static boolean batch(Signal signal) {
        Scope outermost = null;
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent) {
            if (!scope.ended && scope.run != null) {
                outermost = scope;
            }
        }
        return outermost != null && Reporter.INSTANCE.batch(signal, outermost);
    }
}
