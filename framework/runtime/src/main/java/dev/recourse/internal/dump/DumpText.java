package dev.recourse.internal.dump;

import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dump as people read it. Fields that it does not know are passed over. */
final class DumpText {
    private final Map<?, ?> dump;
    private final StringBuilder out = new StringBuilder();

    private DumpText(Map<?, ?> dump) {
        this.dump = dump;
    }

    /** Throws {@link IllegalArgumentException} with a clause that says why the text cannot be shown. */
    static String of(String json) {
        if (!(JsonReader.read(json) instanceof Map<?, ?> dump && DumpFormat.FORMAT.equals(dump.get("format")))) {
            throw new IllegalArgumentException("it is not a Recourse dump");
        }
        String version = text(dump, "version");
        if (!version.equals(Integer.toString(DumpFormat.VERSION))) {
            throw new IllegalArgumentException("it has version " + version + ", and this jar reads version "
                    + DumpFormat.VERSION + ". Use the jar of the application that wrote it");
        }
        return new DumpText(dump).write();
    }

    private String write() {
        out.append(headline(dump.get("condition")) + "\n");
        out.append("at " + text(dump, "time") + " on thread " + text(dump, "thread") + "\n");
        section("Context", "context", DumpText::text);
        section("Calls", "calls", DumpText::text);
        section("Frames", "frames", frame -> text(frame, "method") + lines(frame, "arguments", DumpText::pair));
        section("Handlers", "handlers", handler -> text(handler, "method") + ": " + text(handler, "handler"));
        section("Restarts", "restarts", DumpText::text);
        section("MDC", "mdc", DumpText::pair);
        out.append("\nStack:\n  " + trace(dump.get("condition")) + "\n");
        section("Causes", "causes", DumpText::trace);
        section("Suppressed", "suppressed", DumpText::trace);
        if (Boolean.TRUE.equals(dump.get("truncated"))) {
            out.append("\nLists were cut to keep the dump small.\n");
        }
        return out.toString();
    }

    private void section(String title, String field, Function<@Nullable Object, String> item) {
        List<?> items = list(dump, field);
        if (!items.isEmpty()) {
            out.append("\n" + title + ":\n");
            items.forEach(each -> out.append("  " + item.apply(each) + "\n"));
        }
    }

    private static String headline(@Nullable Object failure) {
        return text(failure, "type") + ": " + text(failure, "message");
    }

    private static String trace(@Nullable Object failure) {
        return headline(failure) + lines(failure, "stack", frame -> "at " + text(frame));
    }

    private static String pair(@Nullable Object value) {
        return text(value, "name") + " = " + text(value, "value");
    }

    private static String lines(@Nullable Object owner, String field, Function<@Nullable Object, String> item) {
        return list(owner, field).stream()
                .map(each -> "\n    " + item.apply(each))
                .collect(Collectors.joining());
    }

    private static List<?> list(@Nullable Object owner, String field) {
        return owner instanceof Map<?, ?> map && map.get(field) instanceof List<?> list ? list : List.of();
    }

    private static String text(@Nullable Object owner, String field) {
        return text(owner instanceof Map<?, ?> map ? map.get(field) : null);
    }

    /** The file's text must not steer the terminal. */
    private static String text(@Nullable Object value) {
        return value == null ? "?" : Texts.oneLine(value.toString());
    }
}
