package dev.recourse.aspects.internal.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;

/** A method or constructor as it was declared. Two models of the same declaration are equal. */
public interface MethodModel {
    String name();

    ClassModel owner();

    /** The bits of {@link Modifier}. */
    int modifiers();

    List<TypeModel> typeParameters();

    List<TypeModel> parameterTypes();

    /** The names of the parameters; empty if they were not compiled in. */
    List<String> parameterNames();

    List<AnnotationModel> parameterAnnotations(int index);

    TypeModel returnType();

    List<TypeModel> thrownTypes();

    /** The annotations written on the declaration and kept at run time. */
    List<AnnotationModel> annotations();

    /** The type-use annotations on the return type that are kept at run time. */
    List<AnnotationModel> returnTypeAnnotations();

    /** The same for the first type argument of the return type, if it has one. */
    List<AnnotationModel> returnElementAnnotations();

    /** The method itself. Only scope factories ask for it, and those are never built at compile time. */
    default Executable loaded() {
        throw new IllegalStateException(name() + " is still being compiled");
    }

    default boolean isStatic() {
        return Modifier.isStatic(modifiers());
    }

    default boolean isPrivate() {
        return Modifier.isPrivate(modifiers());
    }

    default boolean isPublic() {
        return Modifier.isPublic(modifiers());
    }
}
