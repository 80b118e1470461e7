package dev.recourse;

import dev.recourse.internal.util.Unchecked;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function that may throw anything. It is also a {@link Function}, so it fits into a stream.
 *
 * @param <A> the argument
 * @param <R> the result
 */
@FunctionalInterface
public interface Fallible<A extends @Nullable Object, R extends @Nullable Object> extends Function<A, R> {
    /** Does the work. */
    R call(A argument) throws Exception;

    /** As {@link #call}. A checked exception leaves as it is, although this method does not declare it. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // It only hides the throws clause.
    default R apply(A argument) {
        try {
            return call(argument);
        } catch (Exception e) {
            throw Unchecked.rethrow(e);
        }
    }
}
