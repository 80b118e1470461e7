package dev.recourse;

import dev.recourse.internal.diagnostics.Excerpts;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An action, and tests that set it off, as in {@code Check.warn().ifAny(prices, price -> price < 0)}. It is immutable,
 * and can be kept and shared between threads.
 *
 * <p>Each {@code if} method returns whether it fired. A message or error is made only then. The default message says
 * which value the test was true or false for, so give your own where values are secret.
 *
 * @param <X> the checked exception, or {@link RuntimeException} for none
 */
public final class Check<X extends Exception> {
    private interface Action<X extends Exception> {
        void fire(Supplier<String> defaultMessage) throws X;
    }

    private final Action<X> action;

    private Check(Action<X> action) {
        this.action = action;
    }

    /** Stops with a {@link ConditionException}. */
    public static Check<RuntimeException> stop() {
        return new Check<>(message -> Conditions.stop(message.get()));
    }

    /** Stops with a {@link ConditionException} that has this text. */
    public static Check<RuntimeException> stop(Supplier<String> message) {
        return stop().saying(message);
    }

    /** Stops with this error. */
    public static <X extends Exception> Check<X> stopWith(Supplier<X> error) {
        Objects.requireNonNull(error, "error");
        return new Check<>(unused -> Conditions.stop(error.get()));
    }

    /** Defers a {@link ConditionException}. */
    public static Check<RuntimeException> defer() {
        return new Check<>(message -> Conditions.defer(message.get()));
    }

    /** Defers a {@link ConditionException} that has this text. */
    public static Check<RuntimeException> defer(Supplier<String> message) {
        return defer().saying(message);
    }

    /** Defers this error. */
    public static <X extends Exception> Check<X> deferWith(Supplier<X> error) {
        Objects.requireNonNull(error, "error");
        return new Check<>(unused -> Conditions.defer(error.get()));
    }

    /** Signals a warning. */
    public static Check<RuntimeException> warn() {
        return new Check<>(message -> Conditions.warn(message.get()));
    }

    /** Signals a warning that has this text. */
    public static Check<RuntimeException> warn(Supplier<String> message) {
        return warn().saying(message);
    }

    /** Signals a message. */
    public static Check<RuntimeException> inform() {
        return new Check<>(message -> Conditions.inform(message.get()));
    }

    /** Signals a message that has this text. */
    public static Check<RuntimeException> inform(Supplier<String> message) {
        return inform().saying(message);
    }

    /** Runs any action, such as signalling a warning of your own type. */
    public static <X extends Exception> Check<X> run(VoidBlock<X> action) {
        Objects.requireNonNull(action, "action");
        return new Check<>(unused -> action.run());
    }

    private Check<X> saying(Supplier<String> message) {
        Objects.requireNonNull(message, "message");
        return new Check<>(unused -> action.fire(message));
    }

    /** Fires if the test is true. */
    public boolean ifTrue(boolean test) throws X {
        return fireIf(test, () -> "The test is true.");
    }

    /** Fires if the value passes the test. */
    public <T extends @Nullable Object> boolean ifTrue(T value, Predicate<? super T> test) throws X {
        return fireIf(test.test(value), () -> "The test is true for " + Excerpts.of(value) + ".");
    }

    /** Fires if the test is false. */
    public boolean ifNot(boolean test) throws X {
        return fireIf(!test, () -> "The test is false.");
    }

    /** Fires if the value does not pass the test. */
    public <T extends @Nullable Object> boolean ifNot(T value, Predicate<? super T> test) throws X {
        return fireIf(!test.test(value), () -> "The test is false for " + Excerpts.of(value) + ".");
    }

    /** Fires, once, at the first element that passes the test. It does not fire if there are no elements. */
    public <T extends @Nullable Object> boolean ifAny(Iterable<T> values, Predicate<? super T> test) throws X {
        Objects.requireNonNull(test, "test");
        long next = 0;
        for (T value : values) {
            long index = next++;
            if (test.test(value)) {
                action.fire(() -> "The test is true for " + Excerpts.of(value) + ", at index " + index + ".");
                return true;
            }
        }
        return false;
    }

    /** Fires if every element passes the test, and so also if there are none. */
    public <T extends @Nullable Object> boolean ifAll(Iterable<T> values, Predicate<? super T> test) throws X {
        return ifEvery(values, test, true);
    }

    /** Fires if no element passes the test, and so also if there are none. */
    public <T extends @Nullable Object> boolean ifNone(Iterable<T> values, Predicate<? super T> test) throws X {
        return ifEvery(values, test, false);
    }

    /**
     * One of a chain of named assertions. It fires if the assertion does not hold, with the name as the default
     * message. A chain that stops ends at its first failure; one that defers or warns reports them all.
     */
    public Check<X> require(String name, boolean holds) throws X {
        Objects.requireNonNull(name, "name");
        fireIf(!holds, () -> name);
        return this;
    }

    private <T extends @Nullable Object> boolean ifEvery(
            Iterable<T> values, Predicate<? super T> test, boolean expected) throws X {
        Objects.requireNonNull(test, "test");
        long seen = 0;
        for (T value : values) {
            if (test.test(value) != expected) {
                return false;
            }
            seen++;
        }
        long count = seen;
        action.fire(() -> count == 0
                ? "There are no elements."
                : "The test is " + expected + " for every element (" + count + " tested).");
        return true;
    }

    private boolean fireIf(boolean fires, Supplier<String> defaultMessage) throws X {
        if (fires) {
            action.fire(defaultMessage);
        }
        return fires;
    }
}
