package dev.recourse.internal.dump;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, strings, decimals, booleans and null. */
final class JsonReader {
    private static final int DEEPEST = 32;
    private static final Pattern WORD = Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,9})?");
    private static final Pattern CODE = Pattern.compile("u(\\p{XDigit}{4})");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String json;
    private int at;

    private JsonReader(String json) {
        this.json = json;
    }

    /** Throws {@link IllegalArgumentException} with the place where the text stops being JSON. */
    static @Nullable Object read(String json) {
        JsonReader reader = new JsonReader(json);
        Object value = reader.value(0);
        reader.skipSpace();
        reader.require(reader.at == json.length());
        return value;
    }

    private @Nullable Object value(int depth) {
        require(depth < DEEPEST);
        if (take('{')) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            items('}', () -> {
                require(take('"'));
                String name = string();
                require(take(':'));
                map.put(name, value(depth + 1));
            });
            return map;
        }
        if (take('[')) {
            List<@Nullable Object> list = new ArrayList<>();
            items(']', () -> list.add(value(depth + 1)));
            return list;
        }
        if (take('"')) {
            return string();
        }
        String word = match(WORD).group();
        return switch (word) {
            case "null" -> null;
            case "true", "false" -> Boolean.valueOf(word);
            default -> new BigDecimal(word);
        };
    }

    private void items(char close, Runnable item) {
        if (!take(close)) {
            do {
                item.run();
            } while (take(','));
            require(take(close));
        }
    }

    private String string() {
        StringBuilder text = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            text.append(c == '\\' ? escaped() : c);
        }
        return text.toString();
    }

    private char escaped() {
        int simple = ESCAPES.indexOf(next());
        if (simple >= 0) {
            return ESCAPED.charAt(simple);
        }
        at--;
        return (char) Integer.parseInt(match(CODE).group(1), 16);
    }

    private Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(json).region(at, json.length());
        require(matcher.lookingAt());
        at = matcher.end();
        return matcher;
    }

    private char next() {
        require(at < json.length());
        return json.charAt(at++);
    }

    private boolean take(char expected) {
        skipSpace();
        boolean found = at < json.length() && json.charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private void skipSpace() {
        while (at < json.length() && Character.isWhitespace(json.charAt(at))) {
            at++;
        }
    }

    private void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("it is not JSON from character " + (at + 1) + " on");
        }
    }
}
