package dev.recourse.internal.scope;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.spi.Disposition;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Inside a deferring block, defers what its body throws. It does not end the search: the handlers between it and the
 * block see a signalled error first, while its restarts are alive.
 */
public final class DeferrableScope extends Scope {
    private final Supplier<? extends @Nullable Object> empty;

    public DeferrableScope(Supplier<? extends @Nullable Object> empty) {
        this.empty = empty;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        if (signal.deferrable == null && takes(signal)) {
            signal.deferrable = this;
        }
        return null;
    }

    @Override
    protected @Nullable Object failed(Failure failure) {
        end();
        Signal signal = failure.signal();
        if (!failure.isNew() || !takes(signal) || ScopeStack.innermost(DeferScope.class) == null) {
            return failure;
        }
        signal.deferrable = this;
        return Signals.decide(signal);
    }

    @Override
    protected @Nullable Object arrived(Failure failure) {
        end();
        DeferScope block = (DeferScope) Objects.requireNonNull(failure.payload());
        Verdict verdict = block.record(Signal.thrown(failure.thrown()));
        if (verdict == null) {
            return failure;
        }
        return verdict instanceof Failure stopped ? stopped : empty.get();
    }

    public static boolean takes(Signal signal) {
        return signal.isOrdinaryError() && !SetupMistakes.include(signal.condition());
    }

    @Override
    protected Disposition disposition() {
        return Disposition.DEFERRED;
    }
}
