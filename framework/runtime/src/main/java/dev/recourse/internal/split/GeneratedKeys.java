package dev.recourse.internal.split;

import dev.recourse.internal.util.SetupMistakes;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses entities as items if a write gives them an id or a version, since a rollback does not take that back. */
public final class GeneratedKeys {
    public static final String REMEDY = "Take a list of plain values, such as records, and build the entities inside.";

    /** The annotations of a field or getter that a write sets. */
    public static final Set<String> ANNOTATIONS = Set.of(
            "jakarta.persistence.GeneratedValue",
            "jakarta.persistence.Version",
            "org.hibernate.annotations.UuidGenerator");

    // Spring Data sets these in place unless they are final, and an id only if it is missing.
    private static final Set<String> DATA_ID = Set.of("org.springframework.data.annotation.Id");
    private static final Set<String> DATA_VERSION = Set.of("org.springframework.data.annotation.Version");

    private static final ClassValue<List<AccessibleObject>> KEYS = new ClassValue<>() {
        @Override
        protected List<AccessibleObject> computeValue(Class<?> type) {
            if (type.getName().startsWith("java.") || type.getSuperclass() == null) {
                return List.of();
            }
            Stream<AccessibleObject> own = Stream.<AccessibleObject>concat(
                            Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()))
                    .filter(GeneratedKeys::isKey);
            return Stream.concat(own, get(type.getSuperclass()).stream()).toList();
        }
    };

    private GeneratedKeys() {}

    public static String problem(String type) {
        return type
                + " is an entity that keeps its generated id or version after a rollback, so good ones would then fail alone";
    }

    static void refuse(String splitting, @Nullable Object item) {
        for (AccessibleObject key : item == null ? List.<AccessibleObject>of() : KEYS.get(item.getClass())) {
            if (item != null && (!has(key, DATA_ID) || has(key, ANNOTATIONS) || isUnset((Field) key, item))) {
                throw SetupMistakes.illegalArgument(
                        splitting + ": " + problem(item.getClass().getSimpleName()) + ".\n" + REMEDY);
            }
        }
    }

    private static boolean isKey(AccessibleObject member) {
        return has(member, ANNOTATIONS)
                || (member instanceof Field field
                        && !Modifier.isFinal(field.getModifiers())
                        && (has(field, DATA_ID) || has(field, DATA_VERSION)));
    }

    private static boolean has(AccessibleObject member, Set<String> annotations) {
        return Stream.of(member.getDeclaredAnnotations())
                .anyMatch(annotation ->
                        annotations.contains(annotation.annotationType().getName()));
    }

    private static boolean isUnset(Field id, Object item) {
        try {
            id.trySetAccessible();
            Object value = id.get(item);
            return value == null
                    || (id.getType().isPrimitive() && value instanceof Number number && number.longValue() == 0);
        } catch (IllegalAccessException e) {
            return false;
        }
    }
}
