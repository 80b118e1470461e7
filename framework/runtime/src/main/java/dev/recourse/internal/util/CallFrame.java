package dev.recourse.internal.util;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of an advised method, as diagnostics see it.
 *
 * @param method for example {@code PriceService.quote(String)}
 */
public record CallFrame(Class<?> type, String method, List<Argument> arguments) {
    /**
     * One argument.
     *
     * @param sensitive whether the parameter is annotated as such
     */
    public record Argument(String name, @Nullable Object value, boolean sensitive) {}

    /** Whether both show the same method with the very same arguments. No code of the arguments runs. */
    public boolean isSameCall(CallFrame other) {
        boolean same = type == other.type && method.equals(other.method) && arguments.size() == other.arguments.size();
        for (int i = 0; same && i < arguments.size(); i++) {
            same = arguments.get(i).value() == other.arguments.get(i).value();
        }
        return same;
    }
}
