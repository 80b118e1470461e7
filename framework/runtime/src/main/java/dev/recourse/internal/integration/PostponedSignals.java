package dev.recourse.internal.integration;

import dev.recourse.Condition;
import dev.recourse.Warning;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.HandlerFrame;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Verdict;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Signals from places that must not throw, such as a log call. Handlers run at once, but an error or an unwinding that
 * they decide on waits until the body of the innermost scope has ended.
 */
public final class PostponedSignals {
    private PostponedSignals() {}

    /** Whether this thread is inside a scope, and not directly in a calling handler. */
    public static boolean isPossible() {
        return keeper() != null;
    }

    /** Signals a warning, which is logged if nobody muffles it. Ask {@link #isPossible} first. */
    public static void warn(Warning warning) {
        decide(new Signal(warning, Signal.Origin.WARN, null));
    }

    /** Signals a warning or message that its sender logs, and tells whether to. Ask {@link #isPossible} first. */
    public static boolean isToBeLogged(Condition condition) {
        Signal signal =
                new Signal(condition, condition instanceof Warning ? Signal.Origin.WARN : Signal.Origin.INFORM, null);
        signal.senderLogs = true;
        return decide(signal) instanceof Failure || signal.logged;
    }

    private static Verdict decide(Signal signal) {
        Scope keeper = Objects.requireNonNull(keeper());
        Verdict verdict = Signals.decide(signal);
        if (verdict instanceof Failure failure && !keeper.postpone(failure)) {
            // The scope belongs to another thread, and has just ended.
            Log.lost(failure.thrown());
        }
        return verdict;
    }

    private static @Nullable Scope keeper() {
        for (Scope scope = ScopeStack.top();
                scope != null && !(scope instanceof HandlerFrame);
                scope = scope.parent()) {
            if (!scope.hasEnded() && scope.run() != null) {
                return scope;
            }
        }
        return null;
    }
}
