package dev.recourse.internal.scope;

import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.internal.diagnostics.DefaultOccurrence;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.spi.Disposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects conditions into an {@link Outcome}. Several threads can signal into it at once. */
public final class CaptureScope extends Scope {
    /** How many occurrences are kept. The rest are only counted. */
    public static final int KEPT = 10_000;

    private final boolean merges;
    private final boolean takesErrors;
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final Map<Class<?>, Long> counts = new HashMap<>();
    private @Nullable Object passing;
    private boolean closed;

    /** With {@code merges}, the body itself returns an outcome, which becomes part of this one. */
    public CaptureScope(boolean merges) {
        this(merges, true);
    }

    private CaptureScope(boolean merges, boolean takesErrors) {
        this.merges = merges;
        this.takesErrors = takesErrors;
    }

    /** A scope that leaves errors to the handlers further out. */
    public static CaptureScope withoutErrors() {
        return new CaptureScope(false, false);
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        if (signal.isError()) {
            return takesErrors && signal.isOrdinaryError() ? signal.exitTo(this, signal) : null;
        }
        return collect(signal) && (signal.isWarning() || signal.isMessage()) ? Verdict.RETURN : null;
    }

    /** Records a condition, once, without deciding about it; false if the scope has ended. */
    public synchronized boolean collect(Signal signal) {
        if (signal.origin() == Signal.Origin.THROW && signal.condition() == passing) {
            signal.collector = this;
            passing = null;
        }
        if (!closed && signal.collector != this) {
            signal.collector = this;
            counts.merge(signal.condition().getClass(), 1L, Long::sum);
            if (occurrences.size() < KEPT) {
                occurrences.add(DefaultOccurrence.of(signal, this, occurrences.size()));
            }
        }
        return !closed;
    }

    /** A thrown error goes on outward. Each scope gets a new signal for it, and it is not to be recorded again. */
    public static void passingOn(Signal signal) {
        if (signal.collector instanceof CaptureScope capture) {
            synchronized (capture) {
                capture.passing = signal.condition();
            }
        }
    }

    @Override
    protected Object returned(@Nullable Object value) {
        if (merges && value instanceof Outcome<?> own) {
            return close(own.value(), own.error().orElse(null), own);
        }
        return close(value, null, null);
    }

    @Override
    protected Object arrived(Failure failure) {
        if (!(failure.payload() instanceof Signal signal && signal.collector == this)) {
            collect(Signal.thrown(failure.thrown()));
        }
        return close(null, (Exception) failure.thrown(), null);
    }

    @Override
    protected @Nullable Object failed(Failure failure) throws Throwable {
        Object result = super.failed(failure);
        if (result == failure) {
            // There will be no outcome to carry what was muffled.
            Outcome<?> unseen = close(null, null, null);
            unseen.occurrences().forEach(occurrence -> Log.dropped(occurrence.condition()));
        }
        return result;
    }

    private synchronized Outcome<?> close(@Nullable Object value, @Nullable Exception error, @Nullable Outcome<?> own) {
        closed = true;
        end();
        if (own != null) {
            occurrences.addAll(own.occurrences());
            occurrences.sort(Comparator.comparing(Occurrence::time));
            DefaultOutcome.countsOf(own).forEach((type, count) -> counts.merge(type, count, Long::sum));
        }
        return new DefaultOutcome<>(value, error, List.copyOf(occurrences), Map.copyOf(counts));
    }

    @Override
    protected Forecast forecast(Signal signal) {
        if (!signal.isError()) {
            return Forecast.ENDS;
        }
        return takesErrors ? Forecast.FAILS : Forecast.PASSES;
    }

    @Override
    public List<String> describe() {
        return List.of("capture");
    }

    @Override
    protected Disposition disposition() {
        return Disposition.CAPTURED;
    }
}
