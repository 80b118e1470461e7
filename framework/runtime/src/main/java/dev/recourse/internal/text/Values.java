package dev.recourse.internal.text;

import dev.recourse.internal.util.CallFrame.Argument;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes an argument as short, masked text. It does not fail, whatever the argument does. */
public final class Values {
    /** How many characters of an argument are written. */
    public static final int LONGEST = 200;

    private static final int ELEMENTS = 20;
    private static final int DEPTH = 4;

    private final Secrets secrets;
    private final StringBuilder out = new StringBuilder();

    private Values(Secrets secrets) {
        this.secrets = secrets;
    }

    /** The text may have line breaks. The secrets must have learnt the argument's call. */
    public static String render(Argument argument, Secrets secrets) {
        Values values = new Values(secrets);
        values.write(argument, 0);
        return secrets.mask(values.out.toString(), LONGEST);
    }

    private void write(Argument argument, int depth) {
        Object value = argument.value();
        if (secrets.isSecret(argument)) {
            out.append(Secrets.MASK);
        } else if (value == null) {
            out.append("null");
        } else if (depth > DEPTH) {
            out.append("...");
        } else {
            try {
                writeValue(value, depth);
            } catch (Exception | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError e) {
                out.append("<" + value.getClass().getSimpleName() + " failed with "
                        + e.getClass().getSimpleName() + ">");
            }
        }
    }

    private void writeValue(Object value, int depth) throws ReflectiveOperationException {
        if (value instanceof Map.Entry<?, ?> entry) {
            write(new Argument("", entry.getKey(), false), depth + 1);
            out.append('=');
            write(ValueParts.valueOf(entry), depth + 1);
            return;
        }
        List<Argument> parts = hasOwnText(value) ? null : ValueParts.of(value, ELEMENTS + 1);
        if (parts == null) {
            out.append(secrets.mask(ValueParts.ownText(value), LONGEST));
            return;
        }
        if (value instanceof Record || value instanceof Optional) {
            out.append(value.getClass().getSimpleName());
        }
        out.append(value instanceof Map ? '{' : '[');
        for (int i = 0; i < parts.size() && out.length() <= LONGEST; i++) {
            Argument part = parts.get(i);
            out.append(i == 0 ? "" : ", ");
            if (i == ELEMENTS) {
                out.append("...");
            } else {
                out.append(part.name().isEmpty() ? "" : part.name() + "=");
                write(part, value instanceof Map ? depth : depth + 1);
            }
        }
        out.append(value instanceof Map ? '}' : ']');
    }

    /** A record may have its own toString in order to hide something. The compiler's is final. */
    private static boolean hasOwnText(Object value) throws NoSuchMethodException {
        return value instanceof Record
                && !Modifier.isFinal(value.getClass().getMethod("toString").getModifiers());
    }
}
