package dev.recourse.internal.scope;

import dev.recourse.ConditionException;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.text.TextOrigins;
import dev.recourse.internal.util.Texts;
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
        return converts(signal) ? Signals.stop(errorFor(signal)) : null;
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

    /** The error that a warning or another condition becomes where it is made strict. */
    public static Exception errorFor(Signal signal) {
        Object condition = signal.condition();
        return signal.isWarning()
                ? new WarningException((Warning) condition)
                : TextOrigins.copied(new ConditionException(Texts.of(condition)), List.of(condition));
    }
}
