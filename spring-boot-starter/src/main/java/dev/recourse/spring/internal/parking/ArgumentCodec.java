package dev.recourse.spring.internal.parking;

import dev.recourse.spring.ArgumentEncryptor;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** Turns a call's arguments into what the table holds, and back. Its exceptions never quote a sensitive argument. */
final class ArgumentCodec {
    /**
     * Arguments as they are stored.
     *
     * @param json an array
     * @param encrypted the positions, with commas, of the elements that are the encrypted JSON of their argument
     */
    record Stored(String json, String encrypted) {
        boolean isEncrypted(int position) {
            return List.of(encrypted.split(",", -1)).contains(Integer.toString(position));
        }

        /** The array with a mask for each encrypted element. */
        String shown(Json reader) {
            if (encrypted.isEmpty()) {
                return json;
            }
            List<String> elements = reader.elements(json);
            return arrayOf(IntStream.range(0, elements.size()).mapToObj(i -> isEncrypted(i) ? MASK : elements.get(i)));
        }
    }

    private static final String MASK = "\"****\"";

    private final Json json;
    private final @Nullable ArgumentEncryptor encryptor;
    private final DataSize maxSize;

    ArgumentCodec(Json json, @Nullable ArgumentEncryptor encryptor, DataSize maxSize) {
        this.json = json;
        this.encryptor = encryptor;
        this.maxSize = maxSize;
    }

    boolean encrypts() {
        return encryptor != null;
    }

    TypeSurvey survey(Type type) {
        return new TypeSurvey(json, type);
    }

    /** Refuses arguments that would not come back as they are. */
    Stored encode(ParkableMethod method, @Nullable Object[] arguments) {
        String array = arrayOf(IntStream.range(0, arguments.length).mapToObj(i -> {
            String text = about(
                    method,
                    i,
                    "cannot be stored",
                    () -> roundTrip(arguments[i], method.types().get(i)));
            return method.sensitive().contains(i) ? json.write(encryptor().encrypt(text), String.class) : text;
        }));
        int size = array.getBytes(StandardCharsets.UTF_8).length;
        if (size > maxSize.toBytes()) {
            throw new IllegalArgumentException("The arguments of " + method.plan() + " take " + size
                    + " bytes, and recourse.parking.max-size is " + maxSize + ".");
        }
        return new Stored(
                array, method.sensitive().stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    private String roundTrip(@Nullable Object value, Type type) {
        String text = json.write(value, type);
        Object copy = json.read(text, type);
        boolean sameKind = value == null
                || value instanceof Collection
                || value instanceof Map
                || value.getClass().isInstance(copy);
        if (!sameKind
                || !(Objects.deepEquals(value, copy) || json.write(copy, type).equals(text))) {
            throw new IllegalArgumentException("it does not come back from JSON as the same value");
        }
        return text;
    }

    @Nullable
    Object[] decode(ParkableMethod method, Stored stored) {
        return read(method, plainElements(stored));
    }

    /** Checks edited arguments against the method's types. A mask keeps the encrypted argument in its place. */
    Stored edited(ParkableMethod method, Stored before, String arguments) {
        List<String> given;
        try {
            given = new ArrayList<>(json.elements(arguments));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("The arguments must be a JSON array"
                    + (method.sensitive().isEmpty() ? ": " + e.getMessage() : "."));
        }
        for (int i = 0; i < given.size(); i++) {
            if (before.isEncrypted(i) && given.get(i).equals(MASK)) {
                given.set(i, plainElements(before).get(i));
            }
        }
        return encode(method, read(method, given));
    }

    private List<String> plainElements(Stored stored) {
        List<String> elements = json.elements(stored.json());
        return IntStream.range(0, elements.size())
                .mapToObj(i -> stored.isEncrypted(i)
                        ? encryptor().decrypt(String.valueOf(json.read(elements.get(i), String.class)))
                        : elements.get(i))
                .toList();
    }

    private @Nullable Object[] read(ParkableMethod method, List<String> elements) {
        if (elements.size() != method.types().size()) {
            throw new IllegalArgumentException("There are " + elements.size() + " arguments, and " + method.plan()
                    + " takes " + method.types().size() + ".");
        }
        @Nullable
        Object[] arguments = IntStream.range(0, elements.size())
                .mapToObj(i -> about(
                        method,
                        i,
                        "does not fit",
                        () -> json.read(elements.get(i), method.types().get(i))))
                .toArray();
        int split = method.splitPosition();
        if (split >= 0 && !(arguments[split] instanceof List<?> items && items.size() == 1)) {
            throw new IllegalArgumentException(
                    "A parked call of " + method.plan() + " has exactly one item in its list.");
        }
        return arguments;
    }

    private static <T extends @Nullable Object> T about(
            ParkableMethod method, int position, String problem, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            // Without the cause, whose text may quote the value.
            throw new IllegalArgumentException("Argument " + (position + 1) + " of " + method.plan() + " " + problem
                    + (method.sensitive().contains(position) ? "." : ": " + e.getMessage()));
        }
    }

    private ArgumentEncryptor encryptor() {
        if (encryptor == null) {
            throw new IllegalStateException(
                    "The call has an encrypted argument, and there is no ArgumentEncryptor bean.");
        }
        return encryptor;
    }

    private static String arrayOf(Stream<String> elements) {
        return elements.collect(Collectors.joining(",", "[", "]"));
    }
}
