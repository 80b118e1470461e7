package dev.recourse;

import org.jspecify.annotations.Nullable;

/**
 * Code with a result. What it throws keeps its type through every method that runs it.
 *
 * @param <T> the result
 * @param <X> the checked exception, or {@link RuntimeException} for none
 */
@FunctionalInterface
public interface Block<T extends @Nullable Object, X extends Exception> {
    /** Runs the code. */
    T call() throws X;
}
