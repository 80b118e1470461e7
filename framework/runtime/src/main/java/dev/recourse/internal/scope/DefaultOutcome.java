package dev.recourse.internal.scope;

import dev.recourse.Condition;
import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.internal.diagnostics.DefaultOccurrence;
import dev.recourse.internal.diagnostics.Excerpts;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.text.TextOrigins;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Texts;
import dev.recourse.internal.util.Unchecked;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Outcome}. */
public record DefaultOutcome<T>(
        @Nullable T value, @Nullable Exception failure, List<Occurrence> occurrences, Map<Class<?>, Long> counts)
        implements Outcome<T> {
    private static final int LISTED = 20;

    public static <T> Outcome<T> of(@Nullable T value) {
        return new DefaultOutcome<>(value, null, List.of(), Map.of());
    }

    public static <T> Outcome<T> failed(Exception error) {
        Occurrence occurrence = DefaultOccurrence.of(Signal.thrown(error), null, 0);
        return new DefaultOutcome<>(null, error, List.of(occurrence), Map.of(error.getClass(), 1L));
    }

    public static Map<Class<?>, Long> countsOf(Outcome<?> outcome) {
        return outcome instanceof DefaultOutcome<?> captured ? captured.counts() : Map.of();
    }

    @Override
    public Optional<Exception> error() {
        return Optional.ofNullable(failure);
    }

    @Override
    public List<Warning> warnings() {
        return conditions(Warning.class);
    }

    @Override
    public List<Message> messages() {
        return conditions(Message.class);
    }

    @Override
    public long count(Class<?> type) {
        return counts.entrySet().stream()
                .filter(entry -> type.isAssignableFrom(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    @Override
    public T orElse(T other) {
        return failure == null ? Unchecked.cast(value) : other;
    }

    @Override
    public <X extends Exception> @Nullable T orElseThrow() throws X {
        return failure == null ? value : Conditions.stop(Unchecked.<X>cast(failure));
    }

    @Override
    public <R> Outcome<R> map(Function<? super T, ? extends @Nullable R> function) {
        Objects.requireNonNull(function, "function");
        return new DefaultOutcome<>(
                failure == null ? function.apply(Unchecked.cast(value)) : null, failure, occurrences, counts);
    }

    @Override
    public <X extends Exception> @Nullable T replay() throws X {
        for (Condition condition : conditions(Condition.class)) {
            if (condition != failure) {
                signalAgain(condition);
            }
        }
        return this.<X>orElseThrow();
    }

    private static void signalAgain(Condition condition) {
        if (condition instanceof Warning warning) {
            Conditions.warn(warning);
        } else if (condition instanceof Message message) {
            Conditions.inform(message);
        } else if (!(condition instanceof Throwable)) {
            Conditions.signal(condition);
        }
    }

    @Override
    public Outcome<T> informOfError() {
        error().ifPresent(error -> Conditions.inform(TextOrigins.copied(Message.of(Texts.of(error)), List.of(error))));
        return this;
    }

    @Override
    public Outcome<T> informOfWarnings() {
        if (count(Warning.class) > 0) {
            Conditions.inform(TextOrigins.copied(Message.of(listWarnings()), warnings()));
        }
        return this;
    }

    @Override
    public Outcome<T> stopOnWarnings() {
        long count = count(Warning.class);
        if (count == 0) {
            return this;
        }
        List<Warning> kept = warnings();
        var error = new WarningException(
                count == 1 && !kept.isEmpty() ? kept.get(0) : TextOrigins.copied(Warning.of(listWarnings()), kept));
        error().ifPresent(error::addSuppressed);
        return Conditions.stop(error);
    }

    @Override
    public Outcome<T> stopOnError(String prefix, int maxLength) {
        Objects.requireNonNull(prefix, "prefix");
        if (maxLength < 0) {
            throw SetupMistakes.illegalArgument("maxLength must not be negative, but is " + maxLength + ".");
        }
        return failure == null
                ? this
                : Conditions.stop(TextOrigins.copied(
                        new ConditionException(prefix + Excerpts.cut(Texts.of(failure), maxLength), failure),
                        List.of(failure)));
    }

    private String listWarnings() {
        return Texts.list(
                count(Warning.class),
                "warning",
                warnings().stream().limit(LISTED).map(Texts::of).toList());
    }

    private <C> List<C> conditions(Class<C> type) {
        return occurrences.stream()
                .map(Occurrence::condition)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public String toString() {
        return "Outcome[" + (failure == null ? "value=" + value : "error=" + failure) + ", warnings="
                + count(Warning.class) + ", messages=" + count(Message.class) + "]";
    }
}
