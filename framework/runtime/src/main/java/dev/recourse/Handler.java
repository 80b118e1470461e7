package dev.recourse;

/**
 * A calling handler. It runs at the signal point, on the signalling thread, with its own scope and all scopes inside
 * that off. What it throws replaces an error that it was called for, and carries that as suppressed.
 *
 * @param <C> the condition or exception
 */
@FunctionalInterface
public interface Handler<C> {
    /** Decides what happens next. */
    Resolution handle(C condition);
}
