package dev.recourse.aspects.internal.value;

import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.util.TextValues;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the literal of {@code orElse} as a value of a given type. */
public final class Literals {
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
            if (ordinal < 0) {
                throw new IllegalArgumentException("No such constant");
            }
            return () -> type.loaded().getEnumConstants()[ordinal];
        }
        Function<String, Object> parser = TextValues.parser(Types.box(type).erasedName());
        if (parser == null) {
            return null;
        }
        Object value = parser.apply(text);
        return () -> value;
    }
}
