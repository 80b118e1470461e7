package dev.recourse.aspects.internal.model;

import java.lang.reflect.Modifier;
import java.util.List;

/** A class, interface or primitive type. Models of different origin are compared by name. */
public interface ClassModel {
    /** The model of a loaded class. */
    static ClassModel of(Class<?> type) {
        return new ReflectedClass(type);
    }

    /** The binary name, as {@link Class#getName} gives it. */
    String name();

    String simpleName();

    /** The bits of {@link Modifier}. */
    int modifiers();

    List<TypeModel> typeParameters();

    /** The superclass, if any, then the interfaces in the order written. */
    List<TypeModel.Declared> supertypes();

    /** The methods declared here, without those that a compiler made up. */
    List<MethodModel> methods();

    List<MethodModel> constructors();

    /** The annotations written here and kept at run time. */
    List<AnnotationModel> annotations();

    /** Those written on the fields that are declared here. */
    default List<AnnotationModel> fieldAnnotations() {
        return List.of();
    }

    /** The names of the constants; empty unless this is an enum. */
    List<String> enumConstants();

    /** The class itself. Only scope factories ask for it, and those are never built at compile time. */
    default Class<?> loaded() {
        throw new IllegalStateException(name() + " is still being compiled");
    }

    default boolean isInterface() {
        return Modifier.isInterface(modifiers());
    }

    default boolean is(Class<?> other) {
        return name().equals(other.getName());
    }

    default boolean isSubtypeOf(Class<?> other) {
        return isSubtypeOf(other.getName());
    }

    default boolean isSubtypeOf(ClassModel other) {
        return isSubtypeOf(other.name());
    }

    default boolean isSubtypeOf(String other) {
        return name().equals(other)
                || other.equals("java.lang.Object")
                || supertypes().stream().anyMatch(parent -> parent.erasure().isSubtypeOf(other));
    }

    default String packageName() {
        return name().substring(0, Math.max(0, name().lastIndexOf('.')));
    }
}
