package dev.recourse.internal.util;

import dev.recourse.Message;
import dev.recourse.Warning;
import java.util.Objects;

/** Conditions that are only text. */
public final class TextConditions {
    private TextConditions() {}

    /** The class as users know it: the classes of plain texts are not theirs to name. */
    public static Class<?> shownType(Class<?> type) {
        if (type == TextWarning.class) {
            return Warning.class;
        }
        return type == TextMessage.class ? Message.class : type;
    }

    /** What {@link Warning#of} gives. */
    public record TextWarning(String message) implements Warning {
        public TextWarning {
            Objects.requireNonNull(message, "message");
        }
    }

    /** What {@link Message#of} gives. */
    public record TextMessage(String message) implements Message {
        public TextMessage {
            Objects.requireNonNull(message, "message");
        }
    }
}
