package dev.recourse.aspects.internal.model;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An annotation inside a composed one, whose attributes the composed ones around it can set with Spring's {@code @AliasFor}.
 *
 * @param around the composed annotations that lead to it, outermost first
 */
public record AliasedAnnotation(AnnotationModel annotation, List<AnnotationModel> around) implements AnnotationModel {
    private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

    /** An attribute of a composed annotation. */
    private record Source(AnnotationModel composed, String attribute) {}

    @Override
    public ClassModel type() {
        return annotation.type();
    }

    @Override
    public @Nullable Object value(String attribute) {
        Source source = sourceOf(attribute);
        return source == null ? annotation.value(attribute) : source.composed().value(source.attribute());
    }

    @Override
    public boolean isDefault(String attribute) {
        return sourceOf(attribute) == null && annotation.isDefault(attribute);
    }

    /** Of the outermost annotation's aliases for it, one that is set wins. */
    private @Nullable Source sourceOf(String attribute) {
        for (AnnotationModel composed : around) {
            List<String> aliases = composed.type().methods().stream()
                    .filter(method -> leadsTo(method, attribute, 0))
                    .map(MethodModel::name)
                    .sorted()
                    .toList();
            if (!aliases.isEmpty()) {
                return new Source(
                        composed,
                        aliases.stream()
                                .filter(alias -> !composed.isDefault(alias))
                                .findFirst()
                                .orElse(aliases.get(0)));
            }
        }
        return null;
    }

    /** Whether an attribute is an alias for ours, perhaps through another. The depth ends a pair that name each other. */
    private boolean leadsTo(MethodModel method, String attribute, int depth) {
        for (AnnotationModel alias : method.annotations()) {
            if (depth <= around.size()
                    && alias.type().name().equals(ALIAS_FOR)
                    && alias.value("annotation") instanceof ClassModel named) {
                ClassModel owner = named.is(Annotation.class) ? method.owner() : named;
                Object name = Stream.of(alias.value("attribute"), alias.value("value"))
                        .filter(text -> text != null && !text.equals(""))
                        .findFirst()
                        .orElse(method.name());
                return owner.methods().stream()
                        .filter(target -> target.name().equals(name) && fits(method.returnType(), target.returnType()))
                        .anyMatch(target -> owner.name().equals(type().name())
                                ? name.equals(attribute)
                                : leadsTo(target, attribute, depth + 1));
            }
        }
        return false;
    }

    /** As in Spring, one value can stand for an array. */
    private static boolean fits(TypeModel alias, TypeModel target) {
        return alias.erasedName().equals(target.erasedName())
                || new TypeModel.ArrayOf(alias).erasedName().equals(target.erasedName());
    }
}
