package dev.recourse;

import org.jspecify.annotations.Nullable;

/**
 * An error whose text is meant for the people who use the application, so web integrations show it to clients.
 * {@link Conditions#stop(String)} and {@link Conditions#defer(String)} signal one. Extend it for errors of your own.
 */
public class ConditionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An error with this text. */
    public ConditionException(String message) {
        super(message);
    }

    /** An error with this text and cause. */
    public ConditionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** An error that can go without a stack trace, which makes it far cheaper to create. */
    protected ConditionException(String message, @Nullable Throwable cause, boolean withStackTrace) {
        super(message, cause, true, withStackTrace);
    }
}
