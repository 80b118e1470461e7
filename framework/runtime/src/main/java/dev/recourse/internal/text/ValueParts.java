package dev.recourse.internal.text;

import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.util.CallFrame.Argument;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes containers and records apart, so that none is ever asked for all of its text. */
final class ValueParts {
    private static final String SENSITIVE = "dev.recourse.annotation.Sensitive";

    // Each field with whether it is sensitive. JDK types only, so that a record's class keeps none of ours alive.
    private static final ClassValue<Map<Field, Boolean>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<Field, Boolean> computeValue(Class<?> type) {
            try {
                return components(type);
            } catch (ReflectiveOperationException e) {
                return Map.of();
            }
        }
    };

    private ValueParts() {}

    /** The first parts of a value; null if it has none to show. A part of a map is a {@link Map.Entry}. */
    static @Nullable List<Argument> of(Object value, int most) throws IllegalAccessException {
        Stream<?> elements = elements(value);
        if (elements != null) {
            return elements.limit(most)
                    .map(each -> new Argument("", each, false))
                    .toList();
        }
        Map<Field, Boolean> components = value instanceof Record ? COMPONENTS.get(value.getClass()) : Map.of();
        List<Argument> parts = new ArrayList<>();
        for (Map.Entry<Field, Boolean> component : components.entrySet()) {
            Field field = component.getKey();
            parts.add(new Argument(field.getName(), field.get(value), component.getValue()));
        }
        return parts.isEmpty() ? null : parts;
    }

    private static @Nullable Stream<?> elements(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection.stream();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream();
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream();
        }
        if (value.getClass().getName().startsWith("org.springframework.http.")
                && value.getClass().getSimpleName().endsWith("Headers")) {
            return headers(value);
        }
        return value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
                : null;
    }

    /** Since Spring 7, HttpHeaders is no map. */
    private static @Nullable Stream<?> headers(Object value) {
        try {
            Class<?> type = Class.forName(
                    "org.springframework.http.HttpHeaders",
                    false,
                    value.getClass().getClassLoader());
            return type.isInstance(value)
                    ? ((Set<?>) type.getMethod("headerSet").invoke(value)).stream()
                    : null;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    /** The value of a map's entry, named by its key if that is text. */
    static Argument valueOf(Map.Entry<?, ?> entry) {
        return new Argument(entry.getKey() instanceof String key ? key : "", entry.getValue(), false);
    }

    private static Map<Field, Boolean> components(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Annotation[][] annotations = type.getDeclaredConstructor(types).getParameterAnnotations();
        Map<Field, Boolean> fields = new LinkedHashMap<>();
        for (int i = 0; i < components.length; i++) {
            Field field = type.getDeclaredField(components[i].getName());
            if (!field.trySetAccessible()) {
                return Map.of();
            }
            // A constructor that is written out does not get the component's annotations.
            fields.put(
                    field,
                    Stream.concat(Stream.of(annotations[i]), Stream.of(components[i].getAnnotations()))
                            .anyMatch(ValueParts::marksSensitive));
        }
        return fields;
    }

    private static boolean marksSensitive(Annotation annotation) {
        return Stream.concat(
                        Stream.of(annotation),
                        Stream.of(annotation.annotationType().getAnnotations()))
                .anyMatch(each -> each.annotationType().getName().equals(SENSITIVE));
    }

    /** The object's own text. No scope is in force meanwhile, or a condition from it would ask for it again. */
    static String ownText(Object value) {
        return String.valueOf(ThreadBoundary.call(null, value::toString));
    }
}
