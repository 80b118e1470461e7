package dev.recourse;

/**
 * A {@link Block} without a result.
 *
 * @param <X> the checked exception, or {@link RuntimeException} for none
 */
@FunctionalInterface
public interface VoidBlock<X extends Exception> {
    /** Runs the code. */
    void run() throws X;
}
