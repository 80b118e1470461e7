package dev.recourse.internal.restart;

import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.TextValues;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The restarts {@code useValue}, {@code skip} and {@code retry}. */
public final class StandardRestarts {
    private static final ClassValue<Class<?>> BOXES = new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
            return MethodType.methodType(type).wrap().returnType();
        }
    };

    private StandardRestarts() {}

    public static Restart<Object> useValue(Class<?> type, boolean nullable) {
        return useValue(type, nullable, null);
    }

    /** If the type is {@link Optional}, {@code content} lets text be turned into one. */
    public static Restart<Object> useValue(Class<?> type, boolean nullable, @Nullable Class<?> content) {
        return new Restart<>() {
            @Override
            public String name() {
                return DefaultResolution.USE_VALUE;
            }

            @Override
            public @Nullable String refuse(@Nullable Object[] arguments) {
                return refuseValue(type, nullable, arguments);
            }

            @Override
            public @Nullable Object take(Object call, @Nullable Object[] arguments) {
                return arguments[0];
            }

            @Override
            public Class<?> valueType() {
                return type;
            }

            @Override
            public @Nullable Object valueOf(String text) {
                if (nullable && text.equals("null")) {
                    return null;
                }
                return content == null ? TextValues.parse(text, type) : Optional.of(TextValues.parse(text, content));
            }
        };
    }

    public static Restart<Object> skip(Supplier<? extends @Nullable Object> empty) {
        return new WithoutArguments(DefaultResolution.SKIP, empty, false);
    }

    public static Restart<Object> retry() {
        return new WithoutArguments(DefaultResolution.RETRY, RetryRequest::now, true);
    }

    /** Why a restart with parameters of these types cannot take these arguments; null if it can. */
    public static @Nullable String refuseArguments(List<Class<?>> types, @Nullable Object[] arguments) {
        boolean fit = types.size() == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(
                                i -> refuseValue(types.get(i), !types.get(i).isPrimitive(), new Object[] {arguments[i]})
                                        == null);
        return fit
                ? null
                : "takes (" + String.join(", ", Lists.map(types, Class::getSimpleName)) + "), but got ("
                        + Stream.of(arguments)
                                .map(value -> value == null
                                        ? "null"
                                        : value.getClass().getSimpleName())
                                .collect(Collectors.joining(", "))
                        + ")";
    }

    static @Nullable String refuseValue(Class<?> type, boolean nullable, @Nullable Object[] arguments) {
        if (arguments.length != 1) {
            return "takes one value, but got " + arguments.length;
        }
        Object value = arguments[0];
        if (value == null ? nullable : (type.isPrimitive() ? BOXES.get(type) : type).isInstance(value)) {
            return null;
        }
        return "takes a value of type " + type.getSimpleName() + ", but got "
                + (value == null ? "null" : "one of type " + value.getClass().getSimpleName());
    }

    private record WithoutArguments(String name, Supplier<? extends @Nullable Object> result, boolean repeats)
            implements Restart<Object> {
        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return arguments.length == 0 ? null : "takes no arguments, but got " + arguments.length;
        }

        @Override
        public @Nullable Object take(Object call, @Nullable Object[] arguments) {
            return result.get();
        }
    }
}
