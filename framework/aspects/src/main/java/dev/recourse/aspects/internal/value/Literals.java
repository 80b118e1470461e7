package dev.recourse.aspects.internal.value;

import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the literal of {@code orElse} as a value of a given type. */
public final class Literals {
    private static final Map<String, Function<String, Object>> PARSERS = new HashMap<>();

    static {
        add(text -> text, String.class, CharSequence.class, Object.class);
        add(text -> Byte.valueOf(text.strip()), Byte.class);
        add(text -> Short.valueOf(text.strip()), Short.class);
        add(text -> Integer.valueOf(text.strip()), Integer.class);
        add(text -> Long.valueOf(text.strip()), Long.class);
        add(Float::valueOf, Float.class);
        add(Double::valueOf, Double.class);
        add(text -> new BigInteger(text.strip()), BigInteger.class);
        add(text -> new BigDecimal(text.strip()), BigDecimal.class, Number.class);
        add(text -> OptionalInt.of(Integer.parseInt(text.strip())), OptionalInt.class);
        add(text -> OptionalLong.of(Long.parseLong(text.strip())), OptionalLong.class);
        add(text -> OptionalDouble.of(Double.parseDouble(text)), OptionalDouble.class);
        add(text -> require(Durations.parse(text)), Duration.class);
        add(text -> require(text.length() == 1 ? text.charAt(0) : null), Character.class);
        add(
                text -> require(
                        Map.of("true", true, "false", false).get(text.strip().toLowerCase(Locale.ROOT))),
                Boolean.class);
    }

    private Literals() {}

    /**
     * What gives the value; null if the type has no literals. No class is loaded until it is asked.
     *
     * @throws IllegalArgumentException if the text is not a value of the type
     */
    public static @Nullable Supplier<Object> parse(String text, TypeModel type) {
        if (!(type instanceof TypeModel.Declared)) {
            return null;
        }
        if (type.is(Optional.class)) {
            Supplier<Object> content = parse(text, type.firstArgument());
            return content == null ? null : () -> Optional.of(content.get());
        }
        if (type.erasure().isSubtypeOf(Enum.class)) {
            int ordinal = type.erasure().enumConstants().indexOf(text.strip());
            require(ordinal < 0 ? null : text);
            return () -> type.loaded().getEnumConstants()[ordinal];
        }
        Function<String, Object> parser = PARSERS.get(Types.box(type).erasedName());
        if (parser == null) {
            return null;
        }
        Object value = parser.apply(text);
        return () -> value;
    }

    private static Object require(@Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException();
        }
        return value;
    }

    private static void add(Function<String, Object> parser, Class<?>... types) {
        for (Class<?> type : types) {
            PARSERS.put(type.getName(), parser);
        }
    }
}
