package dev.recourse.spring;

import dev.recourse.ConditionException;
import org.jspecify.annotations.Nullable;

/** One violated constraint. Its message is the property path, a colon and the constraint's message. */
public final class ViolationException extends ConditionException {
    private static final long serialVersionUID = 1L;

    /** The property path. */
    private final String property;

    /** An error for the property with this path; an empty path stands for the whole object. */
    public ViolationException(String property, String message, @Nullable Throwable cause) {
        super(property.isEmpty() ? message : property + ": " + message, cause);
        this.property = property;
    }

    /** The property path, such as {@code lines[2].quantity}; empty for a constraint on the whole object. */
    public String property() {
        return property;
    }
}
