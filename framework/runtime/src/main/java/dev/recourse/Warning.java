package dev.recourse;

import dev.recourse.internal.util.TextConditions;

/** A condition that says something may be wrong, and lets the work go on. It is logged if nobody muffles it. */
public interface Warning extends Condition {
    /** A warning that is only text. Two are equal if their texts are. */
    static Warning of(String message) {
        return new TextConditions.TextWarning(message);
    }
}
