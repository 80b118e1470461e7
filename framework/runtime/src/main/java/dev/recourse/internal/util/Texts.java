package dev.recourse.internal.util;

import dev.recourse.Condition;
import java.util.List;

/** The text of conditions. */
public final class Texts {
    private Texts() {}

    /** The message of a condition or exception, or else the name of its class. It does not fail. */
    public static String of(Object condition) {
        String name = condition.getClass().getSimpleName();
        try {
            String text = condition instanceof Condition signalled
                    ? signalled.message()
                    : condition instanceof Throwable thrown ? thrown.getMessage() : null;
            return text == null ? name : text;
        } catch (RuntimeException e) {
            return name + " (its message failed with " + e.getClass().getSimpleName() + ")";
        }
    }

    /** The text with line breaks and other control characters escaped, so that it cannot forge a line. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("\\n");
            } else if (c == '\r') {
                line.append("\\r");
            } else if (c == '\t') {
                line.append("\\t");
            } else if (isControl(c)) {
                line.append(String.format("\\u%04x", (int) c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    private static boolean isControl(char c) {
        // Also the Unicode line and paragraph separators, and the marks that reverse the direction of a line.
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** For example {@code 2 errors occurred:}, then a line for each text, then how many were left out. */
    public static String list(long count, String noun, List<String> shown) {
        StringBuilder list = new StringBuilder(count + " " + noun + (count == 1 ? "" : "s") + " occurred:");
        shown.forEach(text -> list.append("\n  - ").append(oneLine(text)));
        if (count > shown.size()) {
            list.append("\n  ... and ").append(count - shown.size()).append(" more");
        }
        return list.toString();
    }
}
