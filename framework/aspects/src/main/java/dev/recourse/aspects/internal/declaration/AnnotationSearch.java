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

    private static final List<MethodModel> OF_OBJECT =
            ClassModel.of(Object.class).methods();

    private final Map<String, Class<? extends Annotation>> known;
    private final List<List<Found>> onClasses = new ArrayList<>();

    /** It looks for the known annotations, which are given by name. */
    public AnnotationSearch(Hierarchy hierarchy, Map<String, Class<? extends Annotation>> known) {
        this.known = known;
        for (ClassModel type : hierarchy.types()) {
            List<Found> found = at(type.annotations(), type, true);
            if (!found.isEmpty()) {
                onClasses.add(found);
            }
        }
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
        if (!method.isPublic() || method.isStatic() || overridesObject(member)) {
            return false;
        }
        return member.declarations().stream()
                .map(MethodModel::owner)
                .anyMatch(owner -> type.isInterface()
                        ? owner.isInterface() && (owner.isSubtypeOf(type) || type.isSubtypeOf(owner))
                        : owner.isSubtypeOf(type));
    }

    private static boolean overridesObject(Member member) {
        return OF_OBJECT.stream()
                .anyMatch(method -> method.name().equals(member.name())
                        && Lists.map(method.parameterTypes(), TypeModel::erasedName)
                                .equals(Lists.map(member.parameters(), TypeModel::erasedName)));
    }

    /** Whether any of the annotations is the wanted one, or is composed of it. */
    static boolean includes(List<AnnotationModel> annotations, Class<? extends Annotation> wanted) {
        Set<ClassModel> seen = new HashSet<>();
        for (AnnotationModel written : annotations) {
            for (AnnotationModel annotation : expand(written, seen)) {
                if (annotation.type().is(wanted)) {
                    return true;
                }
            }
        }
        return false;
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
        for (AnnotationModel written : unwrap(annotations)) {
            for (AnnotationModel annotation : expand(written, seen)) {
                Class<? extends Annotation> type = known.get(annotation.type().name());
                if (type != null) {
                    result.add(new Found(type, annotation, written, owner, onClass));
                }
            }
        }
        return result.size() < 2 ? result : Lists.filter(result, found -> found == winner(found, result));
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

    /** The annotation, then those that it is composed of. */
    private static List<AnnotationModel> expand(AnnotationModel annotation, Set<ClassModel> seen) {
        ClassModel type = annotation.type();
        if (CandidateClasses.isOurs(type.name()) || CandidateClasses.isForeign(type.name()) || !seen.add(type)) {
            return List.of(annotation);
        }
        List<AnnotationModel> around = annotation instanceof AliasedAnnotation inner ? inner.around() : List.of();
        List<AnnotationModel> expanded = new ArrayList<>(List.of(annotation));
        for (AnnotationModel meta : unwrap(type.annotations())) {
            expanded.addAll(expand(new AliasedAnnotation(meta, Lists.append(around, annotation)), seen));
        }
        return expanded;
    }

    /** With the repeated annotations in place of their containers. */
    private static List<AnnotationModel> unwrap(List<AnnotationModel> annotations) {
        List<AnnotationModel> unwrapped = new ArrayList<>();
        for (AnnotationModel annotation : annotations) {
            if (CandidateClasses.isOurs(annotation.type().name())
                    && annotation.type().simpleName().equals("List")
                    && annotation.value("value") instanceof List<?> repeated) {
                unwrapped.addAll(Lists.map(repeated, AnnotationModel.class::cast));
            } else {
                unwrapped.add(annotation);
            }
        }
        return unwrapped;
    }
}
