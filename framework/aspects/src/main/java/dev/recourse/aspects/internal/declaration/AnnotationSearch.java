package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.AliasedAnnotation;
import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.internal.util.Lists;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the annotations that apply to the methods of one class. This is the only statement of the search order. */
public final class AnnotationSearch {
    /**
     * One annotation and its whereabouts.
     *
     * @param written the annotation itself, or the composed one that holds it
     * @param owner the class that has it, on itself or on a method
     */
    public record Found(
            Class<? extends Annotation> type,
            AnnotationModel annotation,
            AnnotationModel written,
            ClassModel owner,
            boolean onClass) {}

    private static final Set<String> OF_OBJECT = Stream.of(Object.class.getDeclaredMethods())
            .map(method -> method.getName()
                    + Stream.of(method.getParameterTypes()).map(Class::getName).toList())
            .collect(Collectors.toUnmodifiableSet());

    private final Map<String, Class<? extends Annotation>> known;
    private final List<List<Found>> onClasses;

    /** It looks for the known annotations, which are given by name. */
    public AnnotationSearch(Hierarchy hierarchy, Map<String, Class<? extends Annotation>> known) {
        this.known = known;
        onClasses = hierarchy.types().stream()
                .map(type -> at(type.annotations(), type, true))
                .filter(found -> !found.isEmpty())
                .toList();
    }

    /** For each annotation type, all that the first place to have it has, in the order written. */
    public List<Found> find(Member member, boolean handler) {
        List<Found> result = new ArrayList<>();
        for (MethodModel declaration : member.declarations()) {
            addNewTypes(result, at(declaration.annotations(), declaration.owner(), false));
        }
        for (List<Found> onClass : onClasses) {
            if (!handler && covers(onClass.get(0).owner(), member)) {
                addNewTypes(result, onClass);
            }
        }
        return result;
    }

    /** Whether what is declared on a class reaches a method. The rule is one that a weaver can follow too. */
    static boolean covers(ClassModel type, Member member) {
        MethodModel method = member.method();
        if (!method.isPublic()
                || method.isStatic()
                || OF_OBJECT.contains(member.name()
                        + member.parameters().stream()
                                .map(TypeModel::erasedName)
                                .toList())) {
            return false;
        }
        return member.declarations().stream()
                .map(MethodModel::owner)
                .anyMatch(owner -> type.isInterface()
                        ? owner.isInterface() && (owner.isSubtypeOf(type) || type.isSubtypeOf(owner))
                        : owner.isSubtypeOf(type));
    }

    /** Whether any of the annotations is the wanted one, or is composed of it. */
    static boolean includes(List<AnnotationModel> annotations, Class<? extends Annotation> wanted) {
        Set<ClassModel> seen = new HashSet<>();
        return annotations.stream()
                .flatMap(annotation -> expand(annotation, seen))
                .anyMatch(annotation -> annotation.type().is(wanted));
    }

    private static void addNewTypes(List<Found> result, List<Found> place) {
        List<Class<?>> nearer = Lists.map(result, Found::type);
        for (Found found : place) {
            if (!nearer.contains(found.type())) {
                result.add(found);
            }
        }
    }

    private List<Found> at(List<AnnotationModel> annotations, ClassModel owner, boolean onClass) {
        if (annotations.isEmpty()) {
            return List.of();
        }
        List<Found> result = new ArrayList<>();
        Set<ClassModel> seen = new HashSet<>();
        for (AnnotationModel written :
                annotations.stream().flatMap(AnnotationSearch::unwrap).toList()) {
            for (AnnotationModel annotation : expand(written, seen).toList()) {
                Class<? extends Annotation> type = known.get(annotation.type().name());
                if (type != null) {
                    result.add(new Found(type, annotation, written, owner, onClass));
                }
            }
        }
        return result.stream().filter(found -> found == winner(found, result)).toList();
    }

    /** Of annotations that cannot repeat, one written directly wins over composed ones, and else the first. */
    private static Found winner(Found found, List<Found> place) {
        if (found.type().isAnnotationPresent(Repeatable.class)) {
            return found;
        }
        return place.stream()
                .filter(other -> other.type() == found.type())
                .min(Comparator.comparing(other -> other.written() != other.annotation()))
                .orElse(found);
    }

    private static Stream<AnnotationModel> expand(AnnotationModel annotation, Set<ClassModel> seen) {
        List<AnnotationModel> around = annotation instanceof AliasedAnnotation inner ? inner.around() : List.of();
        ClassModel type = annotation.type();
        if (CandidateClasses.isOurs(type.name()) || CandidateClasses.isForeign(type.name()) || !seen.add(type)) {
            return Stream.of(annotation);
        }
        return Stream.concat(
                Stream.of(annotation),
                type.annotations().stream()
                        .flatMap(AnnotationSearch::unwrap)
                        .flatMap(meta -> expand(new AliasedAnnotation(meta, Lists.append(around, annotation)), seen)));
    }

    private static Stream<AnnotationModel> unwrap(AnnotationModel annotation) {
        if (CandidateClasses.isOurs(annotation.type().name())
                && annotation.type().simpleName().equals("List")
                && annotation.value("value") instanceof List<?> repeated) {
            return repeated.stream().map(AnnotationModel.class::cast);
        }
        return Stream.of(annotation);
    }
}
