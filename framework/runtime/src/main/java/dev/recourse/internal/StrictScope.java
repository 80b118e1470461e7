package dev.recourse.internal;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the warnings that get this far into errors at their signal point, where every handler sees them anew. */
public final class StrictScope extends Scope {
    private final Predicate<Object> converted;

    public StrictScope(Predicate<Object> converted) {
        this.converted = converted;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        return converts(signal) ? Signals.stop(signal.asError()) : null;
    }

    private boolean converts(Signal signal) {
        return signal.origin() == Signal.Origin.WARN && converted.test(signal.condition());
    }

    @Override
    protected Forecast forecast(Signal signal) {
        return converts(signal) ? Forecast.FAILS : Forecast.PASSES;
    }

    @Override
    public List<String> describe() {
        return List.of("warnings as errors");
    }
}
