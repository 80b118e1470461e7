package dev.recourse.spring.internal.parking;

import dev.recourse.Block;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.util.ClassUtils;

/**
 * Jackson 2 or 3, set up so that both write the same JSON. The application's own mapper is not used: a change to its
 * settings would make stored calls unreadable, and its default typing would load the classes that a row names.
 */
abstract class Json {
    /** Jackson tries its next class loader after an exception, but not after an error. */
    private static final class ClassNamed extends Error {
        ClassNamed() {
            super(null, null, false, false);
        }
    }

    /** For all the ways in which Jackson turns a name in the JSON into a class. */
    static final ClassLoader NO_CLASSES = new ClassLoader(null) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) {
            throw new ClassNamed();
        }
    };

    // A driver would replace half of a surrogate pair.
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** The version that this Boot uses, or else the other. */
    static Json available() {
        ClassLoader loader = Json.class.getClassLoader();
        boolean two = ClassUtils.isPresent("com.fasterxml.jackson.databind.ObjectMapper", loader);
        boolean three = ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", loader);
        if (!two && !three) {
            throw new MistakesException(
                    List.of(new Mistake("@Parkable stores arguments as JSON, and the application has no Jackson.\n"
                            + "Add spring-boot-starter-jackson on Boot 4, or spring-boot-starter-json on Boot 3.")));
        }
        return two && (!three || SpringBootVersion.getVersion().startsWith("3."))
                ? new Jackson2Json()
                : new Jackson3Json();
    }

    protected abstract String serialize(@Nullable Object value, Type type) throws IOException;

    protected abstract @Nullable Object deserialize(String json, Type type, boolean exactNumbers) throws IOException;

    /** Whether Jackson has failed because of the type, whatever the JSON. */
    protected abstract boolean isAboutType(Throwable failure);

    /** Jackson's message, without the piece of the input that it quotes. */
    protected abstract String messageOf(Exception failure);

    final String write(@Nullable Object value, Type type) {
        String json = attempt(() -> serialize(value, type));
        return LONE_SURROGATE
                .matcher(json)
                .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    }

    final @Nullable Object read(String json, Type type) {
        return read(json, type, false);
    }

    private @Nullable Object read(String json, Type type, boolean exact) {
        return attempt(() -> Optional.ofNullable(deserialize(json, type, exact)))
                .orElse(null);
    }

    /** The elements of a JSON array, each as JSON. */
    final List<String> elements(String json) {
        if (!(read(json, Object.class, true) instanceof List<?> elements)) {
            throw new IllegalArgumentException("it is no JSON array");
        }
        return elements.stream().map(element -> write(element, Object.class)).toList();
    }

    /** Why no JSON can be read as this type; null if some may be. */
    final @Nullable String problemOf(Type type) {
        try {
            read("{}", type);
            return null;
        } catch (IllegalArgumentException e) {
            return e.getCause() != null && isAboutType(e.getCause()) ? e.getMessage() : null;
        }
    }

    private <T> T attempt(Block<T, IOException> work) {
        try {
            return work.call();
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException(messageOf(e), e);
        } catch (ClassNamed e) {
            throw new IllegalArgumentException("it names a class, and no class is loaded by a stored name", e);
        }
    }
}
