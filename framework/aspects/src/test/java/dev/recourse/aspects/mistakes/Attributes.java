package dev.recourse.aspects.mistakes;

import dev.recourse.Warning;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

class Attributes {
    enum Colour {
        RED,
        GREEN
    }

    static class Odd extends RuntimeException {
        Odd(int code) {}
    }

    @Refused("""
            @OnError on Attributes.noEmpty(): without a handler or orElse the result is the empty value, and int has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type, or give a handler or orElse.""")
    @OnError
    int noEmpty() {
        return 0;
    }

    @Refused("""
            @Deferrable on Attributes.deferrable(): a deferred call returns the empty value, and String has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type.""")
    @Deferrable
    String deferrable() {
        return null;
    }

    @Refused("""
            @Deferrable on Attributes.later(): a deferred call returns the empty value, and String has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type.""")
    @Deferrable
    CompletionStage<String> later() {
        return null;
    }

    @Refused("""
            @Restartable on Attributes.restartable(): skip returns the empty value, and String has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type, or offer other restarts by name, such as useValue.""")
    @Restartable
    String restartable() {
        return null;
    }

    @Refused("""
            @Restartable on Attributes.nameless(): the restart has a handler but no name.
            Give the name by which callers choose it.""")
    @Restartable(handler = "restartable")
    String nameless() {
        return null;
    }

    @Refused("""
            @Restartable on Attributes.twice(): the restart skip is offered twice.
            Rename or remove one of them.""")
    @Restartable
    @Restartable(name = "skip")
    void twice() {}

    @Refused("""
            @OnError on Attributes.number(): orElse "many" is not a value of type int.
            Correct the literal, or name a handler.""")
    @OnError(orElse = "many")
    int number() {
        return 0;
    }

    @Refused("""
            @OnError on Attributes.colour(): orElse "GREN" is not a value of type Colour.
            Did you mean GREEN? Its constants are RED, GREEN.""")
    @OnError(orElse = "GREN")
    Optional<Colour> colour() {
        return null;
    }

    @Refused("""
            @OnError on Attributes.noLiteral(): orElse cannot give a value of type File.
            Name a handler. A literal is text, a number, a boolean, a character, an enum constant, a duration or an Optional of one.""")
    @OnError(orElse = "a.txt")
    File noLiteral() {
        return null;
    }

    @Refused("""
            @OnError on Attributes.nothing(): orElse gives a result, but the method returns void.
            Remove orElse.""")
    @OnError(orElse = "")
    void nothing() {}

    @Refused("""
            @OnError("number") on Attributes.both(): both value and orElse are given.
            Keep one of them.""")
    @OnError(value = "number", orElse = "1")
    int both() {
        return 0;
    }

    @Refused("""
            @OnError on Attributes.rethrown(): orElse gives a result, but rethrow lets the error leave.
            Keep one of them.""")
    @OnError(orElse = "1", rethrow = true)
    int rethrown() {
        return 0;
    }

    @Refused("""
            @CaptureConditions on Attributes.captured(): the method returns String.
            Return Outcome<String>, so that there is a place for the conditions.""")
    @CaptureConditions
    String captured() {
        return null;
    }

    @Refused("""
            @RetryOnError on Attributes.attempts(): attempts is 0.
            It must be at least 1.""")
    @RetryOnError(attempts = 0, delay = "${not.read}")
    void attempts() {}

    @Refused("""
            @RetryOnError on Attributes.multiplier(): multiplier is NaN.
            It must be at least 1.""")
    @RetryOnError(multiplier = Double.NaN)
    void multiplier() {}

    @Refused("""
            @RetryOnError on Attributes.delay(): delay "200" is not a duration.
            Write a whole number and a unit (ns, us, ms, s, m, h or d), such as "200ms".""")
    @RetryOnError(delay = "200")
    void delay() {}

    @Refused("""
            @DeferErrors on Attributes.max(): max is -1.
            It must be at least 1.""")
    @DeferErrors(max = -1)
    void max() {}

    @Refused("""
            @MuffleWarnings on Attributes.pattern(): matching "a(" is not a regular expression (Unclosed group).
            Correct it, or put literal text between \\Q and \\E.""")
    @MuffleWarnings(matching = "a(")
    void pattern() {}

    @Refused("""
            @WithWarning on Attributes.silent(): there is no text.
            Give the text to signal.""")
    @WithWarning
    void silent() {}

    @Refused("""
            @WithMessage("Hello") on Attributes.frequency(): frequency "onse" is not known.
            Did you mean once? Write always, once, or a period such as "8h".""")
    @WithMessage(value = "Hello", frequency = "onse")
    void frequency() {}

    @Refused("""
            @RethrowAs on Attributes.checked(): IOException is checked, and the method does not declare it.
            Add it to the throws clause of checked, or translate to an unchecked exception.""")
    @RethrowAs(type = IOException.class)
    void checked() {}

    @Refused("""
            @RethrowAs on Attributes.constructor(): Odd cannot be created.
            Name a concrete class with a constructor that takes (String, Throwable), (String) or (Throwable).""")
    @RethrowAs(type = Odd.class)
    void constructor() {}

    @Refused("""
            @OnCondition("nothing") on Attributes.notACondition(): on names String, which is never signalled.
            Name an exception, a Condition, or an interface that one of them implements.""")
    @OnCondition(value = "nothing", on = String.class)
    void notACondition() {}

    @Refused("""
            @Restartable on Attributes.custom(): giveUp returns the empty value, and int has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type, or give a handler.""")
    @Restartable(name = "giveUp")
    int custom() {
        return 0;
    }

    @Refused("""
            @MuffleWarnings on Attributes.notAWarning(): value names IOException, which is not a warning.
            Name a Warning, or an interface that one implements.""")
    @MuffleWarnings(IOException.class)
    void notAWarning() {}

    @Refused("""
            @MuffleMessages on Attributes.notAMessage(): types names Warning, which is not a message.
            Name a Message, or an interface that one implements.""")
    @MuffleMessages(types = Warning.class)
    void notAMessage() {}

    @Refused("""
            @WarningsAsErrors on Attributes.aliases(): both types and value are given.
            Keep one of them.""")
    @WarningsAsErrors(value = Warning.class, types = Warning.class)
    void aliases() {}

    @Refused("""
            @CaptureConditions on Attributes.primitive(): the method returns int.
            Return Outcome<Integer>, so that there is a place for the conditions.""")
    @CaptureConditions
    int primitive() {
        return 0;
    }

    @Refused("""
            @OnError on Attributes.generic(T): orElse cannot give a value of type T.
            Name a handler. A literal is text, a number, a boolean, a character, an enum constant, a duration or an Optional of one.""")
    @OnError(orElse = "1")
    <T> T generic(T value) {
        return value;
    }

    @Refused("""
            @Deferrable on Attributes.genericArray(T[]): a deferred call returns the empty value, and T[] has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type.""")
    @Deferrable
    <T> T[] genericArray(T[] values) {
        return values;
    }
}
