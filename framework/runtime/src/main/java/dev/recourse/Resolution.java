package dev.recourse;

import dev.recourse.internal.restart.DefaultResolution;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a calling handler has decided. Get one from the static methods; do not implement this. Two are equal if they take the same restart with equal arguments, so a unit test can compare them.
 *
 * <p>Choosing a restart that is not on offer fails at once with an {@link IllegalStateException}, and a value of the
 * wrong type with an {@link IllegalArgumentException}. Both list what is available.
 */
public interface Resolution {
    /** Passes the condition on to the next handler. */
    static Resolution decline() {
        return DefaultResolution.DECLINING;
    }

    /** Ends the search, and the signalling call returns. An error cannot be muffled. */
    static Resolution muffle() {
        return DefaultResolution.MUFFLING;
    }

    /** Takes the innermost {@code useValue}: a recoverable call or a restartable method returns this value. */
    static Resolution useValue(@Nullable Object value) {
        return new DefaultResolution(value);
    }

    /** Takes the innermost {@code skip}: a restartable method returns empty. */
    static Resolution skip() {
        return DefaultResolution.SKIPPING;
    }

    /** Takes the innermost {@code retry}: a restartable method runs again. */
    static Resolution retry() {
        return DefaultResolution.RETRYING;
    }

    /** Takes the innermost {@code park}: the call of a {@code @Parkable} method is stored for replay, and returns empty. */
    static Resolution park() {
        return restart(DefaultResolution.PARK);
    }

    /** Takes the innermost restart of this name. */
    static Resolution restart(String name, @Nullable Object... arguments) {
        return new DefaultResolution(Objects.requireNonNull(name, "name"), Restarts.copy(arguments));
    }

    /** The name of the restart that this takes; empty for {@link #decline} and {@link #muffle}. */
    default Optional<String> restartName() {
        return Optional.empty();
    }

    /** The arguments of that restart. */
    default List<@Nullable Object> arguments() {
        return List.of();
    }
}
