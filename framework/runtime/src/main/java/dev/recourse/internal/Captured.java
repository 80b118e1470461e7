package dev.recourse.internal;

import dev.recourse.Message;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Outcome}. */
public record Captured<T>(
        @Nullable T value, @Nullable Exception failure, List<Occurrence> occurrences, Map<Class<?>, Long> counts)
        implements Outcome<T> {
    public static <T> Outcome<T> of(@Nullable T value) {
        return new Captured<>(value, null, List.of(), Map.of());
    }

    public static <T> Outcome<T> failed(Exception error) {
        Occurrence occurrence = Sighting.of(Signal.thrown(error), null, 0);
        return new Captured<>(null, error, List.of(occurrence), Map.of(error.getClass(), 1L));
    }

    static Map<Class<?>, Long> countsOf(Outcome<?> outcome) {
        return outcome instanceof Captured<?> captured ? captured.counts() : Map.of();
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
