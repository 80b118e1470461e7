package dev.recourse;

import dev.recourse.internal.Choice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a calling handler has decided. Get one from the static methods; do not implement this.
 *
 * <p>Choosing a restart that is not on offer fails at once with an {@link IllegalStateException}, and a value of the
 * wrong type with an {@link IllegalArgumentException}. Both list what is available.
 */
public interface Resolution {
    /** Passes the condition on to the next handler. */
    static Resolution decline() {
        return Choice.DECLINING;
    }

    /** Ends the search, and the signalling call returns. An error cannot be muffled. */
    static Resolution muffle() {
        return Choice.MUFFLING;
    }

    /** Takes the innermost {@code useValue}: a recoverable call or a restartable method returns this value. */
    static Resolution useValue(@Nullable Object value) {
        return new Choice(value);
    }

    /** Takes the innermost {@code skip}: a restartable method returns empty. */
    static Resolution skip() {
        return Choice.SKIPPING;
    }

    /** Takes the innermost {@code retry}: a restartable method runs again. */
    static Resolution retry() {
        return Choice.RETRYING;
    }

    /** Takes the innermost restart of this name. */
    static Resolution restart(String name, @Nullable Object... arguments) {
        return new Choice(Objects.requireNonNull(name, "name"), Restarts.copy(arguments));
    }
}
