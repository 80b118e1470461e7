package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A method whose parameters fit an annotation, and how they do.
 *
 * @param conditionIndex where it takes the condition; -1 if it does not
 * @param returned its return type, with its own type variables inferred
 */
public record HandlerMethod(Member member, int conditionIndex, boolean takesArguments, TypeModel returned) {

    /** How a candidate's parameters fit; null if they do not. */
    static @Nullable HandlerMethod fit(Member candidate, Member advised, HandlerRule rule, List<ClassModel> on) {
        for (int conditionIndex : conditionIndexes(candidate, rule, on)) {
            HandlerMethod fitting = fit(candidate, advised, rule, conditionIndex);
            if (fitting != null) {
                return fitting;
            }
        }
        return null;
    }

    /** Where it may take the condition, the likeliest first: at an end meant for it, nowhere, at an end that allows it. */
    private static List<Integer> conditionIndexes(Member candidate, HandlerRule rule, List<ClassModel> on) {
        List<TypeModel> parameters = candidate.parameters();
        List<Integer> ends = parameters.isEmpty() ? List.of() : List.of(0, parameters.size() - 1);
        List<Integer> indexes = new ArrayList<>(List.of(-1));
        for (int end : ends) {
            TypeModel parameter =
                    rule.infer(parameters.get(end), candidate.method().typeParameters());
            if (rule.claims(parameter)) {
                indexes.add(indexes.indexOf(-1), end);
            } else if (rule.tolerates(parameter, on)) {
                indexes.add(end);
            }
        }
        return indexes;
    }

    private static @Nullable HandlerMethod fit(Member candidate, Member advised, HandlerRule rule, int conditionIndex) {
        List<TypeModel> taken = without(candidate.parameters(), conditionIndex);
        List<TypeModel> arguments = advised.parameters();
        if (!taken.isEmpty() && taken.size() != arguments.size()) {
            return null;
        }
        List<TypeModel> variables = candidate.method().typeParameters();
        Map<TypeModel, TypeModel> bindings = new HashMap<>();
        for (int i = 0; i < taken.size(); i++) {
            Types.infer(taken.get(i), arguments.get(i), variables, bindings);
        }
        for (int i = 0; i < taken.size(); i++) {
            if (!Types.isAssignable(arguments.get(i), taken.get(i).with(bindings))) {
                return null;
            }
        }
        TypeModel given = rule.given();
        if (given != null && conditionIndex >= 0) {
            Types.infer(candidate.parameters().get(conditionIndex), given, variables, bindings);
        }
        for (TypeModel variable : variables) {
            bindings.putIfAbsent(variable, Types.ANY);
        }
        return new HandlerMethod(
                candidate,
                conditionIndex,
                !taken.isEmpty(),
                candidate.returnType().with(bindings));
    }

    /** The class of its condition parameter; null if it has none. */
    @Nullable
    ClassModel condition() {
        return conditionIndex < 0
                ? null
                : Types.box(member.parameters().get(conditionIndex)).erasure();
    }

    public boolean isVoid() {
        return Types.isVoid(member.returnType());
    }

    /** Whether this takes all that the other does, with argument types that are at least as narrow. */
    boolean isAsSpecificAs(HandlerMethod other) {
        ClassModel condition = condition();
        ClassModel otherCondition = other.condition();
        if (otherCondition != null && (condition == null || !condition.isSubtypeOf(otherCondition))) {
            return false;
        }
        List<TypeModel> mine = without(member.parameters(), conditionIndex);
        List<TypeModel> theirs = without(other.member.parameters(), other.conditionIndex);
        return mine.size() >= theirs.size()
                && IntStream.range(0, theirs.size()).allMatch(i -> Types.isAssignable(mine.get(i), theirs.get(i)));
    }

    private static List<TypeModel> without(List<TypeModel> types, int index) {
        List<TypeModel> rest = new ArrayList<>(types);
        if (index >= 0) {
            rest.remove(index);
        }
        return rest;
    }

    @Override
    public String toString() {
        return member.signature();
    }
}
