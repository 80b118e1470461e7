package dev.recourse.internal.debug;

import dev.recourse.internal.restart.Restart;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a person has typed into the argument of a restart. */
final class TypedValues {
    private static final List<String> FACTORIES = List.of("valueOf", "parse", "fromString");

    private TypedValues() {}

    /** As a policy reads its values, or else through a factory method of the type. */
    static @Nullable Object read(String text, Restart<?> restart) {
        Class<?> type = restart.valueType();
        if (type == null) {
            return text;
        }
        try {
            return restart.valueOf(text);
        } catch (IllegalArgumentException e) {
            return byFactory(text, type);
        }
    }

    private static @Nullable Object byFactory(String text, Class<?> type) {
        try {
            return Stream.of(type.getMethods())
                    // Boolean.valueOf would take a slip of the finger for false.
                    .filter(method -> type != Boolean.class && isFactory(method, type) && method.trySetAccessible())
                    .min(Comparator.comparing(method -> FACTORIES.indexOf(method.getName())))
                    .orElseThrow(NoSuchMethodException::new)
                    .invoke(null, text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("That cannot be read as " + type.getSimpleName() + ".", e);
        }
    }

    private static boolean isFactory(Method method, Class<?> type) {
        return FACTORIES.contains(method.getName())
                && Modifier.isStatic(method.getModifiers())
                && type.isAssignableFrom(method.getReturnType())
                && method.getParameterCount() == 1
                && method.getParameterTypes()[0].isAssignableFrom(String.class);
    }
}
