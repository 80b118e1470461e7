package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code recourse.methods}.
 *
 * @param className with dots for dollar signs
 * @param method null if the entry is for the whole class
 * @param parameters null if it is for every overload
 */
public record Selector(
        String text,
        String className,
        @Nullable String method,
        @Nullable List<String> parameters,
        Map<String, String> values) {
    private static final Pattern FORM = Pattern.compile("([^#]*)(?:#([^(]*)(?:\\((.*)\\))?)?");
    private static final Pattern INDEX = Pattern.compile("(\\[\\d+]|\\.\\d+)$");

    public static Selector parse(String text, Map<String, String> given) {
        Map<String, String> values = new TreeMap<>();
        new TreeMap<>(given)
                .forEach((key, value) ->
                        values.merge(Setting.kebab(INDEX.matcher(key).replaceFirst("")), value, (a, b) -> a + "," + b));
        Matcher form = FORM.matcher(text.replace(" ", "").replace('$', '.'));
        if (!form.matches()) {
            return new Selector(text, text, null, null, values);
        }
        String list = form.group(3);
        List<String> parameters = list == null
                ? null
                : list.isEmpty() ? List.of() : List.of(list.replace("...", "[]").split(",", -1));
        return new Selector(text, form.group(1), form.group(2), parameters, values);
    }

    public boolean names(String binaryName) {
        return className.equals(binaryName.replace('$', '.'));
    }

    public boolean names(Member member) {
        return member.name().equals(method) && (parameters == null || takes(parameters, member.parameters()));
    }

    /** Higher wins. */
    int precedence() {
        return method == null ? 0 : parameters == null ? 1 : 2;
    }

    /** The full name of the entry in the configuration. */
    String path() {
        return "recourse.methods[" + text + "]";
    }

    private static boolean takes(List<String> names, List<TypeModel> types) {
        return names.size() == types.size()
                && IntStream.range(0, names.size())
                        .allMatch(
                                i -> ("." + types.get(i).erasedName().replace('$', '.')).endsWith("." + names.get(i)));
    }
}
