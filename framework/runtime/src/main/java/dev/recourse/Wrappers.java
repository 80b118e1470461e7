package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.retry.Backoff;
import dev.recourse.internal.retry.RetryScope;
import dev.recourse.internal.retry.RetrySettings;
import dev.recourse.internal.scope.CaptureScope;
import dev.recourse.internal.util.SetupMistakes;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Functions that change how another function's conditions are handled, as in
 * {@code paths.stream().map(possibly(Files::readString, ""))}. They nest, keep no state between calls, and never take
 * an {@link Error}, an interrupt or a cancellation.
 */
public final class Wrappers {
    private Wrappers() {}

    /** Each call gives an outcome with its value or error, as {@link Conditions#capture(Block)} does. */
    public static <A extends @Nullable Object, R> Fallible<A, Outcome<R>> safely(
            Fallible<A, ? extends @Nullable R> function) {
        return within(() -> new CaptureScope(false), function);
    }

    /**
     * Each call gives an outcome with its value, warnings and messages. An error goes on to the caller's handlers; if
     * it leaves, the conditions that came before it are logged.
     */
    public static <A extends @Nullable Object, R> Fallible<A, Outcome<R>> quietly(
            Fallible<A, ? extends @Nullable R> function) {
        return within(CaptureScope::withoutErrors, function);
    }

    /** A call that ends with an error gives this value instead. The error is not logged. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> possibly(
            Fallible<A, R> function, R otherwise) {
        return onError(function, error -> otherwise);
    }

    /** A call that ends with an error stops with a {@link ConditionException} that has this text, and the error as its cause. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> attempt(
            Fallible<A, R> function, String message) {
        Objects.requireNonNull(message, "message");
        return onError(function, error -> Conditions.stop(new ConditionException(message, error)));
    }

    /**
     * A call that ends with an error is made again after a delay. When no attempts remain, or the thread is
     * interrupted, the last error leaves with the earlier ones as suppressed.
     *
     * @param attempts counts the first call
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> insistently(
            Fallible<A, R> function, int attempts, Duration delay) {
        return insistently(function, attempts, delay, delay);
    }

    /** As {@link #insistently(Fallible, int, Duration)}, but the delay doubles each time, up to {@code maxDelay}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> insistently(
            Fallible<A, R> function, int attempts, Duration delay, Duration maxDelay) {
        if (attempts < 1) {
            throw SetupMistakes.illegalArgument("attempts must be at least 1, but is " + attempts + ".");
        }
        if (delay.isNegative() || delay.compareTo(maxDelay) > 0) {
            throw SetupMistakes.illegalArgument("delay must lie between zero and maxDelay, but is " + delay + ".");
        }
        Backoff backoff = new Backoff(attempts, delay, 2, maxDelay, Duration.ZERO);
        var settings = new RetrySettings(backoff, error -> Matching.matches(Exception.class, error));
        return within(() -> new RetryScope(settings), function);
    }

    /** Each call first signals a warning with this text. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> withWarning(
            Fallible<A, R> function, String text) {
        Warning warning = Warning.of(text);
        return after(() -> Conditions.warn(warning), function);
    }

    /** Each call first signals a message with this text. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> withMessage(
            Fallible<A, R> function, String text) {
        Message message = Message.of(text);
        return after(() -> Conditions.inform(message), function);
    }

    /** The warnings of each call are muffled. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> withoutWarnings(
            Fallible<A, R> function) {
        return under(Policy.define("withoutWarnings").whenWarning(Step.muffle()), function);
    }

    /** The messages of each call are muffled. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> withoutMessages(
            Fallible<A, R> function) {
        return under(Policy.define("withoutMessages").whenMessage(Step.muffle()), function);
    }

    private static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> under(
            Policy policy, Fallible<A, R> function) {
        return policy.wrap(function)::apply;
    }

    private static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> within(
            Supplier<Scope> scope, Fallible<A, ?> function) {
        Objects.requireNonNull(function, "function");
        return argument -> BlockRun.within(scope.get(), () -> function.call(argument));
    }

    private static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> onError(
            Fallible<A, R> function, ExitHandler<Exception, R, Exception> handler) {
        Objects.requireNonNull(function, "function");
        return argument -> TryCatch.<R, Exception>of(() -> function.call(argument))
                .on(Exception.class, handler)
                .call();
    }

    private static <A extends @Nullable Object, R extends @Nullable Object> Fallible<A, R> after(
            Runnable first, Fallible<A, R> function) {
        Objects.requireNonNull(function, "function");
        return argument -> {
            first.run();
            return function.call(argument);
        };
    }
}
