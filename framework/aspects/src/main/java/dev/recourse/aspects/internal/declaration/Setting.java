package dev.recourse.aspects.internal.declaration;

import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A key of {@code recourse.methods}, and the annotation attribute that it overrides.
 *
 * @param key flat and in kebab case, such as {@code retry.max-delay}
 */
public record Setting(String key, Class<? extends Annotation> annotation, String attribute, String description) {

    public static Setting of(Class<? extends Annotation> annotation, String attribute, String description) {
        String name = attribute.equals("value") ? "handler" : kebab(attribute);
        String group = annotation == RetryOnError.class
                ? "retry"
                : annotation == SplitOnError.class ? "split" : kebab(annotation.getSimpleName());
        return new Setting(group + "." + name, annotation, attribute, description);
    }

    /** The Java type of the attribute: {@code String}, {@code int}, {@code double}, {@code boolean}, a class or classes. */
    public Class<?> type() {
        return method(annotation, attribute).getReturnType();
    }

    /** The default as text; null if there is none. */
    public @Nullable String defaultValue() {
        Object value = method(annotation, attribute).getDefaultValue();
        return value == null
                        || value instanceof Object[]
                        || value.toString().isEmpty()
                        || value.equals(ResolvedAnnotation.NO_LITERAL)
                ? null
                : value.toString();
    }

    /** Whether the key also works on a method that lacks the annotation. */
    public boolean standsAlone() {
        return annotation == RetryOnError.class || annotation == SplitOnError.class || annotation == UsePolicy.class;
    }

    static Method method(Class<? extends Annotation> annotation, String attribute) {
        try {
            return annotation.getMethod(attribute);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(annotation.getName() + " has no attribute " + attribute, e);
        }
    }

    static String kebab(String camel) {
        return camel.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
