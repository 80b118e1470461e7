package dev.recourse.internal.scope;

import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Muffles conditions. No user code runs and nothing is thrown. */
public final class MuffleScope extends Scope {
    private final Predicate<Signal> muffled;

    /** The predicate is asked only about conditions that are not errors. Its {@code toString} describes it. */
    public MuffleScope(Predicate<Signal> muffled) {
        this.muffled = muffled;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        return !signal.isError() && muffled.test(signal) ? Verdict.RETURN : null;
    }

    @Override
    protected Forecast forecast(Signal signal) {
        return handle(signal) == null ? Forecast.PASSES : Forecast.ENDS;
    }

    @Override
    public List<String> describe() {
        return List.of(muffled.toString());
    }
}
