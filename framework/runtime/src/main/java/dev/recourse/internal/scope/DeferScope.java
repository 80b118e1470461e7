package dev.recourse.internal.scope;

import dev.recourse.DeferredErrorsException;
import dev.recourse.Occurrence;
import dev.recourse.internal.diagnostics.DefaultOccurrence;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A deferring block. Several threads can defer into it at once. */
public class DeferScope extends Scope {
    public static final int DEFAULT_MAX = 10_000;

    private final int max;
    private @Nullable List<Occurrence> deferred;
    private boolean truncated;
    private @Nullable DeferredErrorsException overflow;
    private @Nullable DeferredErrorsException flushed;
    private boolean closed;

    public DeferScope(int max) {
        this.max = max;
    }

    /** Throws what the innermost block has so far, if there is a block and it has anything. */
    public static void flush() {
        DeferScope block = ScopeStack.innermost(DeferScope.class);
        DeferredErrorsException errors = block == null ? null : block.drain(null, false);
        if (block != null && errors != null) {
            block.flushed = block.reportsFlushed() ? errors : null;
            Signals.raise(new Signal(errors, Signal.Origin.STOP, null));
        }
    }

    /** The result of the block, which has ended with these errors. By default they are signalled and thrown. */
    protected @Nullable Object report(DeferredErrorsException errors) throws Throwable {
        return Signals.stop(errors);
    }

    /** Whether what {@link #flush} throws is bound for {@link #report}, rather than leaving as any other error. */
    protected boolean reportsFlushed() {
        return false;
    }

    @Override
    protected final @Nullable Verdict handle(Signal signal) {
        if (!signal.isOrdinaryError()) {
            return null;
        }
        if (signal.origin() == Signal.Origin.DEFER) {
            return record(signal);
        }
        if (signal.deferrable != null) {
            return signal.exitTo(signal.deferrable, this);
        }
        return signal.condition() == flushed ? signal.exitTo(this, null) : null;
    }

    /** Records an ordinary error. The verdict is to return, or to stop at the limit; null if the block has ended. */
    public final synchronized @Nullable Verdict record(Signal signal) {
        if (closed) {
            return null;
        }
        signal.deferred = true;
        if (overflow == null) {
            if (deferred == null) {
                deferred = new ArrayList<>();
            }
            if (signal.condition() instanceof DeferredErrorsException nested) {
                deferred.addAll(nested.occurrences());
                truncated |= nested.truncated();
                Stream.of(nested.getSuppressed())
                        .filter(other -> !Suppression.isNote(other))
                        .forEach(Log::lost);
            } else {
                add(signal, deferred);
            }
            if (deferred.size() < max) {
                return Verdict.RETURN;
            }
            overflow = new DeferredErrorsException(deferred, null, true);
            deferred = null;
        } else {
            // A cleanup on the way out, or another thread, can still defer.
            Suppression.attach(overflow, (Throwable) signal.condition());
        }
        // Bound for this block, so that no handler inside it can undo the stop. If a catch does, it is thrown again.
        return Failure.signalled(overflow, this, null);
    }

    /** The errors that it holds now. */
    public final synchronized List<Object> held() {
        return deferred == null ? List.of() : Lists.map(deferred, Occurrence::condition);
    }

    private void add(Signal signal, List<Occurrence> errors) {
        List<? extends Exception> parts = SettingsLocator.current().partsOf(signal.condition());
        if (parts.isEmpty()) {
            errors.add(DefaultOccurrence.of(signal, this, errors.size()));
        }
        for (Exception part : parts) {
            errors.add(DefaultOccurrence.of(new Signal(part, Signal.Origin.DEFER, null), this, errors.size()));
        }
    }

    private @Nullable DeferredErrorsException drain(@Nullable Object value, boolean last) {
        // Without failure state, no other thread has ever been given this scope.
        if (failureState == null && deferred == null && overflow == null) {
            return null;
        }
        synchronized (this) {
            closed |= last;
            if (overflow != null || deferred == null) {
                return overflow;
            }
            var errors = new DeferredErrorsException(deferred, value, truncated);
            deferred = null;
            truncated = false;
            return errors;
        }
    }

    @Override
    protected final @Nullable Object returned(@Nullable Object value) throws Throwable {
        DeferredErrorsException errors = drain(value, true);
        end();
        return errors == null ? value : report(errors);
    }

    @Override
    protected final @Nullable Object arrived(Failure failure) throws Throwable {
        DeferredErrorsException errors = flushed;
        if (errors == null || errors != failure.thrown()) {
            return returned(null);
        }
        DeferredErrorsException later = drain(null, true);
        end();
        if (later != null) {
            Suppression.attach(errors, later);
        }
        return report(errors);
    }

    @Override
    protected final @Nullable Object failed(Failure failure) throws Throwable {
        DeferredErrorsException errors = drain(null, true);
        end();
        if (errors == failure.thrown()) {
            return report(errors);
        }
        if (errors != null) {
            Suppression.attach(failure.thrown(), errors);
        }
        return failure;
    }

    @Override
    protected Forecast forecast(Signal signal) {
        return signal.isOrdinaryError() ? Forecast.ENDS : Forecast.PASSES;
    }

    @Override
    public List<String> describe() {
        return List.of("deferring block");
    }
}
