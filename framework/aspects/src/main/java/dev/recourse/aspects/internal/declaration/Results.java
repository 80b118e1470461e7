package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.value.Literals;
import dev.recourse.internal.util.NearMisses;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the results that an annotation gives without a handler. */
public final class Results {
    private Results() {}

    /**
     * The empty value, which the method must have.
     *
     * @param need a clause that says what it is for
     * @param alternative what else would do, starting with a comma; or nothing
     */
    public static Supplier<@Nullable Object> empty(AdvisedMethod advisedMethod, String need, String alternative) {
        Supplier<@Nullable Object> empty = advisedMethod.shape().empty();
        if (empty == null) {
            throw refuse(
                    advisedMethod,
                    need + ", and " + advisedMethod.shape().element() + " has none",
                    "Return void, an Optional, a collection, an array, a stream or a @Nullable type" + alternative
                            + ".");
        }
        return empty;
    }

    public static Supplier<? extends @Nullable Object> literal(AdvisedMethod advisedMethod, String text) {
        ResultShape shape = advisedMethod.shape();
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
                        advisedMethod,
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
    public static Refusal refuse(AdvisedMethod advisedMethod, String problem, String remedy) {
        TypeModel type = advisedMethod.shape().element();
        boolean open = type instanceof TypeModel.Variable || type.firstArgument() instanceof TypeModel.Variable;
        return advisedMethod.isIncomplete() && open ? Refusal.untilStartUp() : new Refusal(problem, remedy);
    }
}
