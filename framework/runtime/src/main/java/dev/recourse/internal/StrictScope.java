package dev.recourse.internal;

import dev.recourse.Warning;
import dev.recourse.WarningException;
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
        if (signal.origin() != Signal.Origin.WARN || !converted.test(signal.condition())) {
            return null;
        }
        return Signals.stop(new WarningException((Warning) signal.condition()));
    }

    @Override
    public List<String> describe() {
        return List.of("warnings as errors");
    }
}
