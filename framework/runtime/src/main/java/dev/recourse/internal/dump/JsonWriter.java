package dev.recourse.internal.dump;

import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, strings, numbers and booleans as indented JSON. The runtime has no JSON library. */
public final class JsonWriter {
    private final StringBuilder out = new StringBuilder();
    private final int items;

    private JsonWriter(int items) {
        this.items = items;
    }

    /** Writes only so many items of each list. */
    public static String write(Object value, int items) {
        JsonWriter writer = new JsonWriter(items);
        writer.value(value, "\n");
        return writer.out + "\n";
    }

    private void value(Object value, String newLine) {
        String inner = newLine + "  ";
        String separator = "";
        if (value instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> field : map.entrySet()) {
                out.append(separator + inner + '"' + field.getKey() + "\": ");
                value(field.getValue(), inner);
                separator = ",";
            }
            out.append(newLine + '}');
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (Object item : list.subList(0, Math.min(list.size(), items))) {
                out.append(separator + inner);
                value(item, inner);
                separator = ",";
            }
            out.append(list.isEmpty() ? "]" : newLine + ']');
        } else if (value instanceof String text) {
            // The escapes that keep a text on one line are all JSON's own.
            out.append('"' + Texts.oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"');
        } else {
            out.append(value);
        }
    }
}
