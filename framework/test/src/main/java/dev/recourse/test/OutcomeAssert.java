package dev.recourse.test;

import dev.recourse.DeferredErrorsException;
import dev.recourse.Message;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.Warning;
import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on an {@link Outcome}. Texts are compared whole.
 *
 * <p>An error never goes unnoticed: assertions on the value, warnings and messages fail if the outcome has an error,
 * unless the chain has first expected it with {@link #hasError} or {@link #hasDeferredErrors}.
 *
 * @param <T> the value
 */
public final class OutcomeAssert<T> extends AbstractAssert<OutcomeAssert<T>, Outcome<T>> {
    private boolean errorExpected;

    OutcomeAssert(Outcome<T> outcome) {
        super(outcome, OutcomeAssert.class);
    }

    /** It did not end with an error. */
    public OutcomeAssert<T> hasNoError() {
        isNotNull();
        return check(actual.error().isEmpty(), "no error");
    }

    /** It has a value that equals this one. */
    public OutcomeAssert<T> hasValue(@Nullable T expected) {
        value().isEqualTo(expected);
        return this;
    }

    /** It ended with an error of this type. */
    public OutcomeAssert<T> hasError(Class<? extends Exception> type) {
        isNotNull();
        errorExpected = true;
        return check(actual.error().filter(type::isInstance).isPresent(), "an error of type " + type.getSimpleName());
    }

    /** It ended with deferred errors. If texts are given, they are those of all the errors, in order. */
    public OutcomeAssert<T> hasDeferredErrors(String... texts) {
        List<Exception> errors = deferred();
        if (texts.length > 0) {
            Assertions.assertThat(errors.stream().map(Texts::of).toList())
                    .as(named("deferred errors"))
                    .containsExactly(texts);
        }
        return this;
    }

    /** It has at least one warning of this type. */
    public OutcomeAssert<T> hasWarning(Class<? extends Warning> type) {
        return check(outcome().count(type) > 0, Wanted.of("a warning", type).description());
    }

    /** It has at least one warning with this text. */
    public OutcomeAssert<T> hasWarning(String text) {
        return has(Wanted.of("the warning", Warning.class, text));
    }

    /** It has no warnings. */
    public OutcomeAssert<T> hasNoWarnings() {
        return check(outcome().count(Warning.class) == 0, "no warnings");
    }

    /** It has at least one message of this type. */
    public OutcomeAssert<T> hasMessage(Class<? extends Message> type) {
        return check(outcome().count(type) > 0, Wanted.of("a message", type).description());
    }

    /** It has at least one message with this text. */
    public OutcomeAssert<T> hasMessage(String text) {
        return has(Wanted.of("the message", Message.class, text));
    }

    /** It has no messages. */
    public OutcomeAssert<T> hasNoMessages() {
        return check(outcome().count(Message.class) == 0, "no messages");
    }

    /** Goes on with assertions on the value. There must be no error. */
    public ObjectAssert<T> value() {
        hasNoError();
        return new ObjectAssert<>(actual.value()).as(named("value"));
    }

    /** Goes on with assertions on the error, which must be there. */
    public AbstractThrowableAssert<?, Exception> error() {
        hasError(Exception.class);
        return Assertions.assertThat(actual.error().orElseThrow()).as(named("error"));
    }

    /** Goes on with assertions on the deferred errors, which must be there. */
    public ListAssert<Exception> deferredErrors() {
        return Assertions.assertThat(deferred()).as(named("deferred errors"));
    }

    /** Goes on with assertions on the warnings, in order. */
    public ListAssert<Warning> warnings() {
        return Assertions.assertThat(outcome().warnings()).as(named("warnings"));
    }

    /** Goes on with assertions on the messages, in order. */
    public ListAssert<Message> messages() {
        return Assertions.assertThat(outcome().messages()).as(named("messages"));
    }

    private List<Exception> deferred() {
        hasError(DeferredErrorsException.class);
        return ((DeferredErrorsException) actual.error().orElseThrow()).errors();
    }

    private Outcome<T> outcome() {
        if (!errorExpected) {
            hasNoError();
        }
        return actual;
    }

    private Supplier<String> named(String part) {
        return () -> descriptionText().isEmpty() ? part : descriptionText() + ": " + part;
    }

    private OutcomeAssert<T> has(Wanted wanted) {
        return check(
                outcome().occurrences().stream().map(Occurrence::condition).anyMatch(wanted.test()),
                wanted.description());
    }

    private OutcomeAssert<T> check(boolean holds, String expected) {
        if (!holds) {
            Listing listing = new Listing();
            actual.occurrences().forEach(occurrence -> listing.add(occurrence.condition()));
            AssertionError failure = failure("%s", "Expected " + expected + listing.instead());
            actual.error().ifPresent(failure::initCause);
            throw failure;
        }
        return this;
    }
}
