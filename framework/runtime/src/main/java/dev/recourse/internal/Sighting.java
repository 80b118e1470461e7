package dev.recourse.internal;

import dev.recourse.Occurrence;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Occurrence}. Its frames are worked out only if somebody asks. */
public final class Sighting implements Occurrence {
    /** How many conditions of one scope get a stack. Taking one costs a thousand times more than signalling. */
    public static final int WITH_STACK = 100;

    private final Object condition;
    private final Instant time = Instant.now();
    private final @Nullable Throwable stack;
    private final int runs;

    private Sighting(Object condition, @Nullable Throwable stack, int runs) {
        this.condition = condition;
        this.stack = stack;
        this.runs = runs;
    }

    /**
     * Records a condition at its signal point.
     *
     * @param scope where its frames end; null for the whole stack
     * @param earlier how many conditions that scope has recorded
     */
    public static Sighting of(Signal signal, @Nullable Scope scope, long earlier) {
        Trail.recorded(signal.condition());
        Throwable stack = null;
        if (signal.origin() == Signal.Origin.THROW) {
            stack = (Throwable) signal.condition();
        } else if (earlier < WITH_STACK) {
            stack = signal.signalledAt != null ? signal.signalledAt : new Throwable();
        }
        return new Sighting(signal.condition(), stack, stack == null ? 0 : Frames.runsUpTo(scope));
    }

    @Override
    public Object condition() {
        return condition;
    }

    @Override
    public String message() {
        return Texts.of(condition);
    }

    @Override
    public @Nullable StackTraceElement call() {
        List<StackTraceElement> calls = calls();
        return calls.isEmpty() ? null : calls.get(0);
    }

    @Override
    public List<StackTraceElement> calls() {
        return stack == null ? List.of() : Frames.application(stack.getStackTrace(), runs);
    }

    @Override
    public Instant time() {
        return time;
    }

    @Override
    public String toString() {
        return condition.getClass().getSimpleName() + ": " + message();
    }
}
