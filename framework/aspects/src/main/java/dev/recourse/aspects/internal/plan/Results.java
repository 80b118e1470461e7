package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.value.Literals;
import dev.recourse.internal.NearMisses;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the results that an annotation gives without a handler. */
final class Results {
    private Results() {}

    /**
     * The empty value, which the method must have.
     *
     * @param need a clause that says what it is for
     * @param alternative what else would do, starting with a comma; or nothing
     */
    static Supplier<@Nullable Object> empty(Site site, String need, String alternative) {
        Supplier<@Nullable Object> empty = site.shape().empty();
        if (empty == null) {
            throw refuse(
                    site,
                    need + ", and " + site.shape().element() + " has none",
                    "Return void, an Optional, a collection, an array, a stream or a @Nullable type" + alternative
                            + ".");
        }
        return empty;
    }

    static Supplier<? extends @Nullable Object> literal(Site site, String text) {
        ResultShape shape = site.shape();
        TypeModel type = shape.element();
        if (shape.isVoid()) {
            throw new Refusal("orElse gives a result, but the method returns " + shape.declared(), "Remove orElse.");
        }
        if (text.equals("null") && shape.nullable()) {
            return () -> null;
        }
        try {
            Supplier<Object> literal = Literals.parse(text, type);
            if (literal == null) {
                throw refuse(
                        site,
                        "orElse cannot give a value of type " + type,
                        "Name a handler. A literal is text, a number, a boolean, a character, an enum constant, a duration or an Optional of one.");
            }
            return literal;
        } catch (IllegalArgumentException e) {
            TypeModel content = type.is(Optional.class) ? type.firstArgument() : type;
            List<String> constants = content.erasure().enumConstants();
            throw new Refusal(
                    "orElse \"" + text + "\" is not a value of type " + content,
                    constants.isEmpty()
                            ? "Correct the literal, or name a handler."
                            : NearMisses.question(text, constants) + "Its constants are " + String.join(", ", constants)
                                    + ".");
        }
    }

    /** A mistake about the result's type, unless a subclass may yet give that type. */
    static Refusal refuse(Site site, String problem, String remedy) {
        TypeModel type = site.shape().element();
        boolean open = type instanceof TypeModel.Variable || type.firstArgument() instanceof TypeModel.Variable;
        return site.isIncomplete() && open ? Refusal.untilStartUp() : new Refusal(problem, remedy);
    }
}
