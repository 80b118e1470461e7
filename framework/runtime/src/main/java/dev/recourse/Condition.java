package dev.recourse;

/**
 * Something that code tells its callers while it is still running. A record will do. Errors need not implement this:
 * any {@link Exception} is one.
 */
public interface Condition {
    /** The text for people. */
    String message();
}
