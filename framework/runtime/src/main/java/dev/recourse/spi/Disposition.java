package dev.recourse.spi;

/** What became of a condition. */
public enum Disposition {
    /** A handler, an annotation or a policy muffled it. */
    MUFFLED,
    /** It went into an outcome. */
    CAPTURED,
    /** A deferring block recorded it. */
    DEFERRED,
    /** A restart was chosen, or a value given to a recoverable call. */
    RESTARTED,
    /** A retry makes another attempt. */
    RETRIED,
    /** An exiting handler takes it. */
    HANDLED,
    /** Another error took its place: a warning was made strict, or a handler failed. */
    REPLACED,
    /** Nobody decided, so a warning or message is logged, and an error is thrown. */
    UNHANDLED
}
