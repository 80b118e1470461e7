package dev.recourse.spi;

import dev.recourse.Severity;
import org.jspecify.annotations.Nullable;

/** One condition, and what became of it. Do not implement this. */
public interface ConditionEvent {
    /** The exception or {@link dev.recourse.Condition}. Its text is not masked. */
    Object condition();

    /** How it was signalled. */
    Severity severity();

    /** What was decided. */
    Disposition disposition();

    /** The innermost advised method in which it arose, such as {@code Parser.parse(String)}; null if there is none. */
    @Nullable
    String method();
}
