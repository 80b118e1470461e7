package dev.recourse.test;

import dev.recourse.Condition;
import dev.recourse.internal.util.TextConditions;
import dev.recourse.internal.util.Texts;
import java.util.Objects;
import java.util.function.Predicate;

/** A condition that a test asks for, and how a failure names it. */
record Wanted(String description, Predicate<Object> test) {
    static Wanted of(String noun, Class<?> type) {
        return new Wanted(noun + " of type " + type.getSimpleName(), type::isInstance);
    }

    static Wanted of(String noun, Class<? extends Condition> type, String text) {
        Objects.requireNonNull(text, "text");
        return new Wanted(
                noun + " \"" + Texts.oneLine(text) + "\"",
                condition -> type.isInstance(condition) && Texts.of(condition).equals(text));
    }

    static String describe(Object condition) {
        return TextConditions.shownType(condition.getClass()).getSimpleName() + ": "
                + Texts.oneLine(Texts.of(condition));
    }
}
