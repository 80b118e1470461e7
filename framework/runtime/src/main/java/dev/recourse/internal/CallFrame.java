package dev.recourse.internal;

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
}
