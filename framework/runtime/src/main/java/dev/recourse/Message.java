package dev.recourse;

import dev.recourse.internal.util.TextConditions;

/** A condition that only informs. It is logged if nobody muffles it. */
public interface Message extends Condition {
    /** A message that is only text. Two are equal if their texts are. */
    static Message of(String message) {
        return new TextConditions.TextMessage(message);
    }
}
