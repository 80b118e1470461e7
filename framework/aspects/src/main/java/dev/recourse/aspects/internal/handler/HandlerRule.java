package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an annotation asks of its handler's signature.
 *
 * @param noun what the handler is given besides the arguments, such as "error"; empty if nothing
 * @param kind the conditions among which the handler's parameter selects; null if it selects nothing
 * @param given the type of what the handler is given, where that is fixed
 * @param returns what it must return, in words; empty if anything will do
 * @param awaited whether the call can wait for it, so that it may be a suspend function
 */
public record HandlerRule(
        String noun,
        @Nullable ConditionKind kind,
        @Nullable TypeModel given,
        String returns,
        Predicate<TypeModel> acceptsReturn,
        boolean awaited) {

    /** A handler that is given only the method's arguments. */
    public static HandlerRule plain() {
        return new HandlerRule("", null, null, "", type -> true, false);
    }

    /** A handler whose parameter says which conditions it is for. */
    public static HandlerRule selecting(ConditionKind kind) {
        return new HandlerRule(kind.noun(), kind, null, "", type -> true, false);
    }

    /** A handler that is always given a value of one type. */
    public static HandlerRule given(String noun, TypeModel type) {
        return new HandlerRule(noun, null, type, "", returned -> true, false);
    }

    public HandlerRule returning(String words, Predicate<TypeModel> test) {
        return new HandlerRule(noun, kind, given, words, test, awaited);
    }

    public HandlerRule thatMaySuspend() {
        return new HandlerRule(noun, kind, given, returns, acceptsReturn, true);
    }

    public HandlerRule returningResult(ResultShape shape) {
        return returning(shape.expected(), shape::accepts).thatMaySuspend();
    }

    /** A parameter's type with the handler's own variables inferred from what it is given, where that is fixed. */
    TypeModel infer(TypeModel parameter, List<TypeModel> variables) {
        Map<TypeModel, TypeModel> bindings = new HashMap<>();
        if (given != null) {
            Types.infer(parameter, given, variables, bindings);
        }
        return parameter.with(bindings);
    }

    /** Whether a parameter of this type is plainly meant for the condition, even if an argument would fit it too. */
    boolean claims(TypeModel parameter) {
        if (given != null) {
            return Types.isAssignable(given, parameter) && !parameter.is(Object.class);
        }
        for (Class<?> root : family()) {
            if (parameter.erasure().isSubtypeOf(root)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a parameter of this type can take the condition, as {@code Object} or a marker interface can. */
    boolean tolerates(TypeModel parameter, List<ClassModel> on) {
        if (given != null) {
            return Types.isAssignable(given, parameter);
        }
        return Stream.concat(family().stream().map(ClassModel::of), on.stream())
                .anyMatch(type -> !(parameter instanceof TypeModel.ArrayOf) && type.isSubtypeOf(parameter.erasure()));
    }

    /** The conditions that a handler is for when the annotation names none. */
    ClassModel selects(HandlerMethod handler) {
        if (kind == null) {
            return TypeModel.OBJECT.erasure();
        }
        ClassModel condition = handler.condition();
        return condition == null || kind.widest().isSubtypeOf(condition) ? kind.widest() : condition;
    }

    private List<Class<?>> family() {
        return kind == null ? List.of() : kind.family();
    }

    /** The rule as a sentence. */
    String describe(Member method) {
        String arguments = "all or none of (" + TypeModel.join(method.parameters()) + ")";
        String takes;
        if (method.parameters().isEmpty()) {
            takes = noun.isEmpty() ? "nothing" : "the " + noun + " or nothing";
        } else {
            takes = noun.isEmpty() ? arguments : "the " + noun + ", then " + arguments;
        }
        return "A handler takes " + takes + (returns.isEmpty() ? "." : ", and returns " + returns + ".");
    }
}
