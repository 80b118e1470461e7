package dev.recourse.processor;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.TypeModel;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Turns the compiler's types and annotations into the model that the checks are written against. */
record Mirrors(Elements elements, Types types) {
    private static final Map<TypeKind, Class<?>> PRIMITIVES = Map.of(
            TypeKind.BOOLEAN,
            boolean.class,
            TypeKind.BYTE,
            byte.class,
            TypeKind.CHAR,
            char.class,
            TypeKind.SHORT,
            short.class,
            TypeKind.INT,
            int.class,
            TypeKind.LONG,
            long.class,
            TypeKind.FLOAT,
            float.class,
            TypeKind.DOUBLE,
            double.class,
            TypeKind.VOID,
            void.class);

    /** The source mentions a type or constant that does not exist. */
    static final class Unresolved extends RuntimeException {
        Unresolved() {
            super(null, null, false, false);
        }
    }

    ClassModel of(TypeElement type) {
        return new SourceClass(type, this);
    }

    List<TypeModel> all(List<? extends TypeMirror> mirrors) {
        return mirrors.stream().map(this::type).toList();
    }

    List<TypeModel> variables(List<? extends TypeParameterElement> parameters) {
        return parameters.stream().map(parameter -> type(parameter.asType())).toList();
    }

    TypeModel type(TypeMirror mirror) {
        Class<?> primitive = PRIMITIVES.get(mirror.getKind());
        if (primitive != null) {
            return TypeModel.of(primitive);
        }
        return switch (mirror.getKind()) {
            case DECLARED ->
                new TypeModel.Declared(
                        of((TypeElement) ((DeclaredType) mirror).asElement()),
                        all(((DeclaredType) mirror).getTypeArguments()));
            case ARRAY -> new TypeModel.ArrayOf(type(((ArrayType) mirror).getComponentType()));
            case TYPEVAR -> variable((TypeParameterElement) ((TypeVariable) mirror).asElement());
            case WILDCARD -> wildcard((WildcardType) mirror);
            default -> throw new Unresolved();
        };
    }

    /** Only those that reflection will see too, so that start-up cannot disagree. */
    List<AnnotationModel> annotations(List<? extends AnnotationMirror> mirrors, Element holder) {
        return mirrors.stream()
                .filter(Mirrors::isKept)
                .<AnnotationModel>map(mirror -> new SourceAnnotation(mirror, holder, this))
                .toList();
    }

    /** The bits of {@link Modifier}. */
    static int modifiers(Element element) {
        int bits = element.getKind().isInterface() ? Modifier.INTERFACE | Modifier.ABSTRACT : 0;
        for (var modifier : element.getModifiers()) {
            bits |= switch (modifier) {
                case PUBLIC -> Modifier.PUBLIC;
                case PROTECTED -> Modifier.PROTECTED;
                case PRIVATE -> Modifier.PRIVATE;
                case ABSTRACT -> Modifier.ABSTRACT;
                case STATIC -> Modifier.STATIC;
                case FINAL -> Modifier.FINAL;
                default -> 0;
            };
        }
        return bits;
    }

    private static boolean isKept(AnnotationMirror mirror) {
        Retention retention = mirror.getAnnotationType().asElement().getAnnotation(Retention.class);
        return retention != null && retention.value() == RetentionPolicy.RUNTIME;
    }

    private TypeModel variable(TypeParameterElement parameter) {
        List<TypeModel> bounds = parameter.getBounds().stream()
                .map(bound -> type(bound.getKind() == TypeKind.TYPEVAR ? bound : types.erasure(bound)))
                .toList();
        return new TypeModel.Variable(
                parameter.getSimpleName().toString(), parameter, bounds.isEmpty() ? List.of(TypeModel.OBJECT) : bounds);
    }

    private TypeModel wildcard(WildcardType wildcard) {
        TypeMirror upper = wildcard.getExtendsBound();
        TypeMirror lower = wildcard.getSuperBound();
        return new TypeModel.Wildcard(
                upper == null ? TypeModel.OBJECT : type(upper), lower == null ? null : type(lower));
    }
}
