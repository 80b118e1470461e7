package dev.recourse.internal.debug;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a person has typed into a value. */
final class TypedValues {
    private static final List<String> FACTORIES = List.of("valueOf", "parse", "fromString");

    /** Throws if the text is no such value. */
    interface Reader {
        Object read(String text) throws ReflectiveOperationException;
    }

    private TypedValues() {}

    /** Null if values of this type cannot be typed. */
    static @Nullable Reader readerOf(Class<?> declared) {
        Class<?> type = MethodType.methodType(declared).wrap().returnType();
        if (type.isAssignableFrom(String.class)) {
            return text -> text;
        }
        if (type == Boolean.class) {
            // Boolean.valueOf would take a slip of the finger for false.
            return text -> only(Stream.of(true, false), text);
        }
        if (type == Character.class) {
            return text -> only(text.chars().limit(1).mapToObj(c -> (char) c), text);
        }
        if (type == BigDecimal.class || type == BigInteger.class) {
            return text -> type.getConstructor(String.class).newInstance(text);
        }
        return Stream.of(type.getMethods())
                .filter(method -> isFactory(method, type) && method.trySetAccessible())
                .min(Comparator.comparing(method -> FACTORIES.indexOf(method.getName())))
                .<Reader>map(method -> text -> method.invoke(null, text))
                .orElse(null);
    }

    private static Object only(Stream<?> values, String text) {
        return values.filter(value -> value.toString().equals(text)).findAny().orElseThrow();
    }

    private static boolean isFactory(Method method, Class<?> type) {
        return FACTORIES.contains(method.getName())
                && Modifier.isStatic(method.getModifiers())
                && type.isAssignableFrom(method.getReturnType())
                && method.getParameterCount() == 1
                && method.getParameterTypes()[0].isAssignableFrom(String.class);
    }
}
