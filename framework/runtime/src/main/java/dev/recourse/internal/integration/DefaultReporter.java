package dev.recourse.internal.integration;

import dev.recourse.internal.debug.DebuggerScope;
import dev.recourse.internal.diagnostics.DefaultDiagnostics;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.diagnostics.UnwoundCalls;
import dev.recourse.internal.diagnostics.WarningBatch;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Reporter;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.restart.DefaultResolution;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plugs logging and the debugger into the engine. */
public final class DefaultReporter implements Reporter {
    static {
        // They are first needed when something has gone wrong, which may be a stack overflow. See ScopeStack.
        try {
            for (Class<?> type :
                    List.of(DefaultResolution.class, StackFrames.class, DefaultDiagnostics.class, Log.class)) {
                MethodHandles.lookup().ensureInitialized(type);
            }
        } catch (IllegalAccessException e) {
            throw new AssertionError("They are all public", e);
        }
    }

    @Override
    public void lost(Throwable failure) {
        Log.lost(failure);
    }

    @Override
    public void dropped(Object condition) {
        Log.dropped(condition);
    }

    @Override
    public void failed(String where, Throwable failure) {
        Log.failed(where, failure);
    }

    @Override
    public void unhandled(Signal signal) {
        Log.unhandled(signal);
    }

    @Override
    public boolean batch(Signal signal, Scope outermost) {
        return outermost.attachment(WarningBatch.class, WarningBatch::new).add(signal);
    }

    @Override
    public @Nullable Verdict debug(Signal signal) {
        return DebuggerScope.consult(signal);
    }

    @Override
    public void leaving(ScopeStack stack, Scope scope, Failure failure) {
        UnwoundCalls.leaving(stack, scope, failure);
    }

    @Override
    public @Nullable String firstMethodLeft(Object error) {
        return UnwoundCalls.firstMethodLeft(error);
    }
}
