package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.internal.util.Lists;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The conditions that one annotation takes, as its checks see them.
 *
 * @param on never empty
 */
public record Selection(
        ResolvedAnnotation resolved,
        ConditionKind kind,
        List<ClassModel> on,
        List<ClassModel> except,
        boolean searchCauses) {

    /** With no types, all conditions of the kind. */
    public static Selection of(ResolvedAnnotation resolved, ConditionKind kind, List<ClassModel> on) {
        return new Selection(resolved, kind, on.isEmpty() ? List.of(kind.widest()) : on, List.of(), false);
    }

    /** Without the types of the annotation's {@code except}, which must leave something. */
    public Selection excepting() {
        List<ClassModel> excepted = resolved.classes("except");
        if (!excepted.isEmpty()
                && on.stream().allMatch(type -> excepted.stream().anyMatch(type::isSubtypeOf))) {
            throw new Refusal(
                    "it can never run, because except rules out every " + names(),
                    "Narrow except, or remove the annotation.");
        }
        return new Selection(resolved, kind, on, excepted, searchCauses);
    }

    public Selection searchingCauses(boolean search) {
        return new Selection(resolved, kind, on, except, search);
    }

    /** Refuses the annotation if earlier ones, which end the search, leave nothing for it. */
    public void checkReachable(List<Selection> earlier) {
        if (!earlier.isEmpty()
                && on.stream().allMatch(type -> earlier.stream().anyMatch(other -> other.hides(this, type)))) {
            List<String> hiding = earlier.stream()
                    .filter(other -> on.stream().anyMatch(type -> other.hides(this, type)))
                    .map(other -> other.resolved.toString())
                    .toList();
            throw new Refusal(
                    "it can never run, because " + String.join(" and ", hiding) + " before it "
                            + (hiding.size() == 1 ? "takes" : "take") + " every " + names(),
                    "Write the more specific one first.");
        }
    }

    private boolean hides(Selection later, ClassModel type) {
        boolean sameKind = kind == ConditionKind.ANY || kind == later.kind || type.isSubtypeOf(kind.widest());
        boolean leavesRoom = (later.searchCauses && !searchCauses)
                || except.stream()
                        .anyMatch(excepted -> searchCauses || excepted.isSubtypeOf(type) || type.isSubtypeOf(excepted));
        return sameKind
                && !leavesRoom
                && on.stream().anyMatch(own -> type.isSubtypeOf(own) && mustBeNamed(own) == mustBeNamed(type));
    }

    private static boolean mustBeNamed(ClassModel type) {
        return Stream.of(Error.class, InterruptedException.class, CancellationException.class)
                .anyMatch(type::isSubtypeOf);
    }

    private String names() {
        return on.stream()
                .map(type -> type.is(Object.class) ? kind.noun() : type.simpleName())
                .collect(Collectors.joining(" and "));
    }

    public ConditionFilter filter() {
        return filter(false);
    }

    public ConditionFilter filter(boolean observing) {
        return new ConditionFilter(kind, load(on), load(except), searchCauses, observing);
    }

    private static List<Class<?>> load(List<ClassModel> types) {
        return List.copyOf(Lists.<ClassModel, Class<?>>map(types, ClassModel::loaded));
    }

    /** For example {@code @OnError("fallback") for IOException}. */
    @Override
    public String toString() {
        return resolved + " for " + names();
    }
}
