package dev.recourse.internal.debug;

import dev.recourse.Debugger;
import dev.recourse.internal.diagnostics.DefaultDiagnostics;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.restart.RestartRegistry;
import org.jspecify.annotations.Nullable;

/** Names the debugger of a block. It decides nothing during the search: a debugger comes after all handlers. */
public final class DebuggerScope extends Scope {
    private final Debugger debugger;

    public DebuggerScope(Debugger debugger) {
        this.debugger = debugger;
    }

    /** What the debugger in force decides about an error that nobody has handled; null if nothing. */
    public static @Nullable Verdict consult(Signal signal) {
        DebuggerScope block = ScopeStack.innermost(DebuggerScope.class);
        Debugger debugger =
                block != null ? block.debugger : DefaultDiagnostics.current().debugger();
        if (debugger == null || !signal.isOrdinaryError()) {
            return null;
        }
        // Only inside ask is the useValue of a recoverable call on offer.
        return signal.ask(
                null,
                asked -> RestartRegistry.available().isEmpty()
                        ? null
                        : asked.resolve(debugger.choose(DefaultIncident.of(asked))));
    }
}
