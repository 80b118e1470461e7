package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.declaration.AnnotationSearch.Found;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.internal.util.Durations;
import dev.recourse.internal.util.Lists;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One annotation on one method, with overrides and placeholders applied to its attributes. */
public final class ResolvedAnnotation {
    /** The default of {@code orElse}, where the empty string is a literal like any other. */
    static final String NO_LITERAL = "\0";

    private final AdvisedMethod advisedMethod;
    private final Class<? extends Annotation> type;
    private final @Nullable Found found;
    private final Map<String, Overrides.Value> overrides = new TreeMap<>();

    /** Without {@code found}, the annotation exists only in the configuration. */
    public ResolvedAnnotation(
            AdvisedMethod advisedMethod,
            Class<? extends Annotation> type,
            @Nullable Found found,
            List<Overrides.Value> values) {
        this.advisedMethod = advisedMethod;
        this.type = type;
        this.found = found;
        advisedMethod.declare(type);
        for (Overrides.Value value : values) {
            if (value.setting().annotation() == type) {
                overrides.putIfAbsent(value.setting().attribute(), value);
            }
        }
    }

    public AdvisedMethod advisedMethod() {
        return advisedMethod;
    }

    public Class<? extends Annotation> type() {
        return type;
    }

    /** The class that it is written in; null if it is only configured. */
    @Nullable
    public ClassModel owner() {
        return found == null ? null : found.owner();
    }

    /** Whether it stands on an interface, or is configured for one. */
    public boolean isFromInterface() {
        if (found != null) {
            return found.owner().isInterface();
        }
        return overrides.values().stream().allMatch(value -> value.selected().isInterface());
    }

    /** How strongly the attribute is set: 0 not at all, 1 by the annotation, more by the configuration. */
    int strength(String attribute) {
        Overrides.Value override = overrides.get(attribute);
        if (override != null) {
            return 2 + override.selector().precedence();
        }
        return value(attribute).equals(defaultOf(attribute)) ? 0 : 1;
    }

    /** Which of two attributes that exclude each other counts; the first if neither is set. */
    public String oneOf(String first, String second) {
        int ofFirst = strength(first);
        int ofSecond = strength(second);
        if (ofFirst > 0 && ofFirst == ofSecond) {
            throw new Refusal("both " + first + " and " + second + " are given", "Keep one of them.");
        }
        return ofSecond > ofFirst ? second : first;
    }

    public String text(String attribute) {
        String text = (String) value(attribute);
        try {
            return text.contains("${") ? advisedMethod.planning().resolve(text) : text;
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    "a placeholder in " + attribute + " cannot be resolved (" + e.getMessage() + ")",
                    "Define the property, or give a default as in ${name:default}.");
        }
    }

    public boolean flag(String attribute) {
        return (Boolean) value(attribute);
    }

    public Number atLeastOne(String attribute) {
        Number number = (Number) value(attribute);
        if (number.doubleValue() < 1 || !Double.isFinite(number.doubleValue())) {
            throw new Refusal(attribute + " is " + number, "It must be at least 1.");
        }
        return number;
    }

    public Duration duration(String attribute) {
        String text = text(attribute);
        Duration duration = Durations.parse(text);
        if (duration == null) {
            throw new Refusal(
                    attribute + " \"" + text + "\" is not a duration",
                    "Write a whole number and a unit (ns, us, ms, s, m, h or d), such as \"200ms\".");
        }
        return duration;
    }

    public List<ClassModel> classes(String attribute) {
        Object value = value(attribute);
        return value instanceof List<?> list ? Lists.map(list, ClassModel.class::cast) : List.of((ClassModel) value);
    }

    public Mistake mistake(@Nullable String rest) {
        String configured = overrides.isEmpty()
                ? ""
                : overrides.values().stream()
                        .map(Overrides.Value::path)
                        .collect(Collectors.joining(", ", "\nConfigured by ", "."));
        return new Mistake(
                this + " on " + advisedMethod.member() + whence() + ": " + rest + configured,
                advisedMethod.member().method(),
                found == null ? null : found.written());
    }

    /** Where it was found, such as {@code class Importer}. */
    public String place() {
        return found == null ? "configuration" : place(found);
    }

    /** For example {@code @OnError("fallback")}. */
    @Override
    public String toString() {
        Object value = found == null ? null : found.annotation().value("value");
        return "@" + type.getSimpleName()
                + (value instanceof String text && !text.isEmpty() ? "(\"" + text + "\")" : "");
    }

    private String whence() {
        if (found == null) {
            return "";
        }
        // A generated proxy goes by the name of its interface.
        boolean here = !found.onClass()
                && found.owner()
                        .simpleName()
                        .equals(advisedMethod.member().method().owner().simpleName());
        if (found.written() == found.annotation()) {
            return here ? "" : " (from " + place(found) + ")";
        }
        return " (from " + (here ? "@" + found.written().type().simpleName() : place(found)) + ")";
    }

    private String place(Found at) {
        String composed =
                at.written() == at.annotation() ? "" : "@" + at.written().type().simpleName() + " on ";
        String owner = at.owner().simpleName();
        return composed
                + (at.onClass()
                        ? (at.owner().isInterface() ? "interface " : "class ") + owner
                        : owner + "." + advisedMethod.member().name());
    }

    /** Where an attribute has its value from. */
    public String source(String attribute) {
        Overrides.Value override = overrides.get(attribute);
        return override != null ? override.path() : strength(attribute) == 0 ? "default" : "annotation";
    }

    /** The value of an attribute, as it was written. */
    public String print(String attribute) {
        Object value = value(attribute);
        if (value instanceof List || value instanceof ClassModel) {
            return classes(attribute).stream().map(ClassModel::name).collect(Collectors.joining(", "));
        }
        // Placeholders stay as written: what they resolve to may be a secret.
        return value.equals(NO_LITERAL) ? "" : value.toString();
    }

    private Object value(String attribute) {
        Overrides.Value override = overrides.get(attribute);
        Object value = override != null
                ? override.value()
                : found != null ? found.annotation().value(attribute) : defaultOf(attribute);
        if (value == null) {
            // Only source that does not compile lacks a value, and the compiler reports that itself.
            throw Refusal.untilStartUp();
        }
        return value;
    }

    private @Nullable Object defaultOf(String attribute) {
        Object value = Setting.method(type, attribute).getDefaultValue();
        return value instanceof Object[] ? List.of() : value;
    }
}
