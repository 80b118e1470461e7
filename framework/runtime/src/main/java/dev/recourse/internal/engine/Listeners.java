package dev.recourse.internal.engine;

import dev.recourse.Severity;
import dev.recourse.internal.util.Interrupts;
import dev.recourse.spi.ConditionEvent;
import dev.recourse.spi.ConditionListener;
import dev.recourse.spi.Disposition;
import dev.recourse.spi.RetryEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the {@link ConditionListener}s of the application in force, and those that are installed for the JVM. */
public final class Listeners {
    // Finding the application costs more than muffling a warning, so it is not tried unless somebody may listen.
    private static volatile int expected;
    private static volatile List<ConditionListener> installed = List.of();

    /** The only scope that a listener runs in. What is signalled there is not reported, or it might never end. */
    private static final class ListenerScope extends Scope {}

    private record Event(
            Object condition,
            Severity severity,
            Disposition disposition,
            @Nullable String method) implements ConditionEvent {}

    private Listeners() {}

    /** Announces an application that has listeners, and returns what to run, once, when it is gone. */
    static Runnable expect() {
        count(1);
        return () -> count(-1);
    }

    private static synchronized void count(int more) {
        int before = expected;
        expected = before + more;
    }

    /** Adds a listener for the whole JVM, and returns what removes it. */
    public static Runnable install(ConditionListener listener) {
        AtomicBoolean open = new AtomicBoolean(true);
        change(all -> all.add(listener), 1);
        return () -> {
            if (open.getAndSet(false)) {
                change(all -> all.remove(listener), -1);
            }
        };
    }

    private static synchronized void change(Consumer<List<ConditionListener>> change, int more) {
        List<ConditionListener> all = new ArrayList<>(installed);
        change.accept(all);
        installed = List.copyOf(all);
        count(more);
    }

    /** A handler has decided. */
    public static void decided(Signal signal, Verdict verdict) {
        if (expected != 0) {
            report(signal, verdict, false);
        }
    }

    /** A retry is about to wait for its next attempt. */
    public static void retrying(RetryEvent event) {
        ScopeStack stack = expected == 0 ? null : ScopeStack.current();
        if (stack != null && ScopeStack.innermost(ListenerScope.class) == null) {
            try {
                tell(ConditionListener::onRetry, event, stack);
            } catch (Throwable failure) {
                failed(failure);
            }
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
        ScopeStack stack = signal.stack != null ? signal.stack : ScopeStack.current();
        if (stack == null) {
            // Making the listeners may run advised code, which needs a stack that outlasts it.
            ThreadBoundary.call(null, BlockRun.<RuntimeException>valueless(() -> report(signal, verdict, byDefault)));
            return;
        }
        try {
            String method = signal.origin() == Signal.Origin.THROW
                    ? Reporter.INSTANCE.firstMethodLeft(signal.condition())
                    : null;
            for (Scope scope = stack.top; scope != null; scope = scope.parent) {
                if (scope instanceof ListenerScope) {
                    return;
                }
                // A handler that signals its own condition again leaves the decision to this search.
                if (scope instanceof HandlerFrame frame && frame.signal().condition() == signal.condition()) {
                    frame.signal().reported = true;
                }
                method = method != null || scope.run == null ? method : scope.run.methodName();
            }
            Event event =
                    new Event(signal.condition(), signal.severity(), dispositionOf(signal, verdict, byDefault), method);
            tell(ConditionListener::onCondition, event, stack);
        } catch (Throwable failure) {
            failed(failure);
        }
    }

    private static Disposition dispositionOf(Signal signal, Verdict verdict, boolean byDefault) {
        if (signal.deferred) {
            return Disposition.DEFERRED;
        }
        if (verdict instanceof Failure failure) {
            Scope target = failure.target();
            if (failure.condition() != signal.condition()) {
                return Disposition.REPLACED;
            }
            return target == null ? Disposition.UNHANDLED : target.disposition();
        }
        if (byDefault) {
            return Disposition.UNHANDLED;
        }
        if (signal.isError()) {
            return Disposition.RESTARTED;
        }
        return signal.collector != null ? Disposition.CAPTURED : Disposition.MUFFLED;
    }

    private static <E> void tell(BiConsumer<ConditionListener, E> method, E event, ScopeStack stack) {
        tell(SettingsLocator.at(stack.top).listeners(), method, event, stack);
        tell(installed, method, event, stack);
    }

    private static <E> void tell(
            List<? extends ConditionListener> listeners,
            BiConsumer<ConditionListener, E> method,
            E event,
            ScopeStack stack) {
        Scope top = stack.top;
        for (int i = 0; i < listeners.size(); i++) {
            try {
                stack.top = new ListenerScope();
                method.accept(listeners.get(i), event);
            } catch (Throwable failure) {
                // The secrets to mask are those of the caller's scopes.
                stack.top = top;
                failed(failure);
            } finally {
                stack.top = top;
            }
        }
    }

    private static void failed(Throwable failure) {
        Interrupts.keep(failure);
        Reporter.INSTANCE.failed("A listener for conditions", failure);
    }
}
