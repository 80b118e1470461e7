package dev.recourse.internal.util;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads text from an annotation or the configuration as a value. */
public final class TextValues {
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

    private TextValues() {}

    /** What reads a class of this name, and throws an {@link IllegalArgumentException} for bad text; null if nothing does. */
    public static @Nullable Function<String, Object> parser(String className) {
        return PARSERS.get(className);
    }

    /** The value for {@code use-value=text}. */
    public static Object parse(String text, Class<?> type) {
        Function<String, Object> parser = type.isEnum()
                ? name -> constant(name, type)
                : parser(MethodType.methodType(type).wrap().returnType().getName());
        String problem = "The restart useValue takes a value of type " + type.getSimpleName() + ", and ";
        if (parser == null) {
            throw SetupMistakes.illegalArgument(
                    problem + "use-value cannot make one from text. Use skip, or Step.useValue in code.");
        }
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw SetupMistakes.illegalArgument(problem + "the text of use-value is not one. Correct the policy.", e);
        }
    }

    private static Object constant(String name, Class<?> type) {
        return require(Stream.of(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findAny()
                .orElse(null));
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
