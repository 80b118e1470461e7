package dev.recourse;

import dev.recourse.internal.scope.DefaultOutcome;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a block gave: a value or an error, and the conditions that it signalled. It is immutable. Do not implement this.
 *
 * @param <T> the value
 */
public interface Outcome<T> {
    /** An outcome with this value and no conditions, as a {@code @CaptureConditions} method returns. */
    static <T> Outcome<T> of(@Nullable T value) {
        return DefaultOutcome.of(value);
    }

    /** An outcome with this error. */
    static <T> Outcome<T> failed(Exception error) {
        return DefaultOutcome.failed(Objects.requireNonNull(error, "error"));
    }

    /** The block's result; null if it ended with an error. */
    @Nullable
    T value();

    /** The error that ended the block. */
    Optional<Exception> error();

    /** The warnings among {@link #occurrences}. */
    List<Warning> warnings();

    /** The messages among {@link #occurrences}. */
    List<Message> messages();

    /** The first 10,000 conditions in the order signalled, errors included. */
    List<Occurrence> occurrences();

    /** How many conditions of this type there were, also beyond those that are kept. */
    long count(Class<?> type);

    /** The value, even if that is null; or, after an error, this one. */
    T orElse(T other);

    /**
     * The value; or else stops with the error itself. A checked one leaves as it is, and {@code X} lets you declare it,
     * as in {@code outcome.<IOException>orElseThrow()}.
     */
    <X extends Exception> @Nullable T orElseThrow() throws X;

    /** The same conditions with another value. After an error the function is not called. What it throws leaves. */
    <R> Outcome<R> map(Function<? super T, ? extends @Nullable R> function);

    /**
     * Signals the kept conditions again, here and in their order, and then ends as {@link #orElseThrow} does. Errors
     * that the work recovered from are left out.
     */
    <X extends Exception> @Nullable T replay() throws X;

    /** Signals a message with the text of the error, if there is one, and returns this outcome. */
    Outcome<T> informOfError();

    /** Signals one message that lists the warnings, if there are any, and returns this outcome. */
    Outcome<T> informOfWarnings();

    /**
     * Stops if there are warnings, and otherwise returns this outcome. The {@link WarningException} holds the only
     * warning, or one that lists them all. An error of this outcome is attached to it as suppressed.
     */
    Outcome<T> stopOnWarnings();

    /**
     * Stops if there is an error, and otherwise returns this outcome. The {@link ConditionException} has the error as
     * its cause. Its message is the prefix and then the error's text.
     *
     * @param maxLength how many characters of the error's text to keep; three dots stand for the rest
     */
    Outcome<T> stopOnError(String prefix, int maxLength);
}
