package dev.recourse;

/** The kind of a condition, the gravest first. */
public enum Severity {
    /** An exception that was thrown, stopped with or deferred. */
    ERROR,
    /** A {@link Warning}. */
    WARNING,
    /** A {@link Message}. */
    MESSAGE,
    /** Any other {@link Condition}. */
    OTHER
}
