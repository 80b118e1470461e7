package dev.recourse.internal.restart;

import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.util.TextValues;
import org.jspecify.annotations.Nullable;

/**
 * One way to go on.
 *
 * @param <C> what it needs of the call that offers it
 */
public interface Restart<C> {
    String name();

    /** Why it cannot take these arguments, as a clause such as {@code "takes no arguments"}; null if it can. */
    default @Nullable String refuse(@Nullable Object[] arguments) {
        return null;
    }

    /** The result of the scope that offered it, or a {@link RetryRequest}. */
    @Nullable
    Object take(C call, @Nullable Object[] arguments) throws Throwable;

    /** As {@link #take(Object, Object[])}, for a restart that needs the condition which has led to it. */
    default @Nullable Object take(C call, @Nullable Object[] arguments, @Nullable Object condition) throws Throwable {
        return take(call, arguments);
    }

    /** The type of its one argument, if that is known, so that text can be turned into it. */
    default @Nullable Class<?> valueType() {
        return null;
    }

    /** The argument for {@code use-value=text}. It throws an {@link IllegalArgumentException} if the text gives none. */
    default @Nullable Object valueOf(String text) {
        Class<?> type = valueType();
        return type == null ? text : TextValues.parse(text, type);
    }

    /** Whether a signalled error travels to it as the exception that it is, which a transaction's rules and a catch then see. */
    default boolean takesErrorAsThrown() {
        return false;
    }

    /** Whether the scope stays in force after it, because it runs the body again. */
    default boolean repeats() {
        return false;
    }

    /** Whether a failure with these limits rules it out. */
    default boolean isWithheldBy(RecoveryLimits limits) {
        return (limits.committed() && repeats())
                || ((limits.committed() || limits.unrelated()) && name().equals(DefaultResolution.SKIP));
    }
}
