package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signal.Origin;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.scope.CaptureScope;
import dev.recourse.internal.scope.DeferScope;
import dev.recourse.internal.scope.StrictScope;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Signals conditions, and runs blocks that collect them.
 *
 * <p>The search for a handler goes from the innermost scope outward, and within a scope in the order written. It ends
 * at the first calling handler that does not decline, or at the first exiting handler that matches.
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // stop never returns, so it fits wherever a value is expected.
public final class Conditions {
    private Conditions() {}

    /** Signals a warning and returns. It is logged if nobody muffles it. */
    public static void warn(Warning warning) {
        Signals.raise(new Signal(Objects.requireNonNull(warning, "warning"), Origin.WARN, null));
    }

    /** Signals a warning with this text. */
    public static void warn(String message) {
        warn(Warning.of(message));
    }

    /** Signals a message and returns. It is logged if nobody muffles it. */
    public static void inform(Message message) {
        Signals.raise(new Signal(Objects.requireNonNull(message, "message"), Origin.INFORM, null));
    }

    /** Signals a message with this text. */
    public static void inform(String message) {
        inform(Message.of(message));
    }

    /** Signals a condition and returns. Nothing happens if nobody handles it. */
    public static void signal(Condition condition) {
        Signals.raise(new Signal(Objects.requireNonNull(condition, "condition"), Origin.SIGNAL, null));
    }

    /** Signals an error and then throws that very object, unless a handler takes a restart. It never returns. */
    public static <T extends @Nullable Object, X extends Exception> T stop(X error) throws X {
        return Unchecked.cast(Signals.raise(new Signal(Objects.requireNonNull(error, "error"), Origin.STOP, null)));
    }

    /** Stops with a {@link ConditionException}. */
    public static <T extends @Nullable Object> T stop(String message) {
        return stop(new ConditionException(message));
    }

    /**
     * As {@link #stop(Exception)}, but a handler's {@link Resolution#useValue} makes this very call return the value.
     * Nothing is thrown for that. The value can be null unless the type is primitive.
     */
    public static <T, X extends Exception> T recoverable(Class<T> type, X error) throws X {
        Objects.requireNonNull(type, "type");
        return Unchecked.cast(Signals.raise(new Signal(Objects.requireNonNull(error, "error"), Origin.STOP, type)));
    }

    /**
     * Inside {@link #deferErrors}, records an error and returns; outside, it is {@link #stop(Exception)}. Handlers
     * between this call and the block see the error first, and an exiting one wins. A {@link DeferredErrorsException}
     * is recorded as the errors that it holds.
     */
    public static <X extends Exception> void defer(X error) throws X {
        Signals.raise(new Signal(Objects.requireNonNull(error, "error"), Origin.DEFER, null));
    }

    /** Defers a {@link ConditionException}. */
    public static void defer(String message) {
        defer(new ConditionException(message));
    }

    /** Stops with what the innermost deferring block has so far. It does nothing without a block or without errors. */
    public static void flushDeferred() {
        DeferScope.flush();
    }

    /**
     * Runs a block, and at its end stops with one {@link DeferredErrorsException} if it has deferred any errors. An
     * ordinary error leaves at once and unchanged, with those deferred so far as suppressed. The block is stopped at
     * its 10,000th error.
     */
    public static <T extends @Nullable Object, X extends Exception> T deferErrors(Block<T, X> block) throws X {
        return deferErrors(DeferScope.DEFAULT_MAX, block);
    }

    /** As {@link #deferErrors(Block)}, without a result. */
    public static <X extends Exception> void deferErrors(VoidBlock<X> block) throws X {
        deferErrors(BlockRun.valueless(block));
    }

    /** As {@link #deferErrors(Block)}, but the block is stopped once it has {@code max} errors. */
    public static <T extends @Nullable Object, X extends Exception> T deferErrors(int max, Block<T, X> block) throws X {
        if (max < 1) {
            throw SetupMistakes.illegalArgument("max must be at least 1, but is " + max + ".");
        }
        return BlockRun.within(new DeferScope(max), block);
    }

    /** As {@link #deferErrors(int, Block)}, without a result. */
    public static <X extends Exception> void deferErrors(int max, VoidBlock<X> block) throws X {
        deferErrors(max, BlockRun.valueless(block));
    }

    /**
     * Runs a block and gives its value or error with all that it signalled. Warnings and messages are muffled; other
     * conditions are recorded and go on. An {@link Error}, an interrupt or a cancellation is not captured: it leaves,
     * and an {@link InterruptedException} does so although this method does not declare it.
     */
    public static <T> Outcome<T> capture(Block<? extends @Nullable T, ?> block) {
        return BlockRun.within(new CaptureScope(false), block);
    }

    /** As {@link #capture(Block)}, without a value. */
    public static Outcome<Void> capture(VoidBlock<?> block) {
        return capture(BlockRun.valueless(block));
    }

    /** Runs a block in which a warning that nobody inside muffles becomes a {@link WarningException} where it arose. */
    public static <T extends @Nullable Object, X extends Exception> T warningsAsErrors(Block<T, X> block) throws X {
        return BlockRun.within(new StrictScope(warning -> true), block);
    }

    /** As {@link #warningsAsErrors(Block)}, without a result. */
    public static <X extends Exception> void warningsAsErrors(VoidBlock<X> block) throws X {
        warningsAsErrors(BlockRun.valueless(block));
    }
}
