package dev.recourse.internal.diagnostics;

import dev.recourse.Occurrence;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.util.Texts;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Occurrence}. Its frames are worked out only if somebody asks. */
public final class DefaultOccurrence implements Occurrence {
    /** How many conditions of one scope get a stack. Taking one costs a thousand times more than signalling. */
    public static final int WITH_STACK = 100;

    private final Object condition;
    private final Instant time = Instant.now();
    private final @Nullable Throwable stack;
    private final int runs;

    private DefaultOccurrence(Object condition, @Nullable Throwable stack, int runs) {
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
    public static DefaultOccurrence of(Signal signal, @Nullable Scope scope, long earlier) {
        UnwoundCalls.recorded(signal.condition());
        Throwable stack = null;
        if (signal.origin() == Signal.Origin.THROW) {
            stack = (Throwable) signal.condition();
        } else if (earlier < WITH_STACK) {
            stack = signal.signalledAt != null ? signal.signalledAt : new Throwable();
        }
        return new DefaultOccurrence(signal.condition(), stack, stack == null ? 0 : StackFrames.runsUpTo(scope));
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
        return stack == null ? List.of() : StackFrames.application(stack.getStackTrace(), runs);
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
