package dev.recourse;

import org.jspecify.annotations.Nullable;

/**
 * An exiting handler. It runs once the block has been left, and gives the result in its place.
 *
 * @param <C> the condition or exception
 * @param <T> the result
 * @param <X> the checked exception, or {@link RuntimeException} for none
 */
@FunctionalInterface
public interface ExitHandler<C, T extends @Nullable Object, X extends Exception> {
    /** The result for this condition. */
    T handle(C condition) throws X;
}
