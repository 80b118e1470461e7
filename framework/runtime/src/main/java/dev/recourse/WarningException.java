package dev.recourse;

import dev.recourse.internal.util.Texts;
import org.jspecify.annotations.Nullable;

/** A warning that was turned into an error. Its message is the warning's own. */
public final class WarningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Warning warning;

    /** The error for this warning. */
    public WarningException(Warning warning) {
        super(Texts.of(warning));
        this.warning = warning;
    }

    /** The warning itself; after deserialization, one with the same text. */
    public Warning warning() {
        return warning != null ? warning : Warning.of(Texts.of(this));
    }
}
