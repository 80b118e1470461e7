package dev.recourse.internal.debug;

import dev.recourse.internal.TextValues;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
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
        Function<String, Object> parser = TextValues.parser(type.getName());
        if (parser != null) {
            return parser::apply;
        }
        return Stream.of(type.getMethods())
                .filter(method -> isFactory(method, type) && method.trySetAccessible())
                .min(Comparator.comparing(method -> FACTORIES.indexOf(method.getName())))
                .<Reader>map(method -> text -> method.invoke(null, text))
                .orElse(null);
    }

    private static boolean isFactory(Method method, Class<?> type) {
        return FACTORIES.contains(method.getName())
                && Modifier.isStatic(method.getModifiers())
                && type.isAssignableFrom(method.getReturnType())
                && method.getParameterCount() == 1
                && method.getParameterTypes()[0].isAssignableFrom(String.class);
    }
}
