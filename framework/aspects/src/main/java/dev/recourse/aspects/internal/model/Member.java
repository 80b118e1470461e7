package dev.recourse.aspects.internal.model;

import java.util.List;

/**
 * A method as a member of some class: its generics are resolved against that class.
 *
 * @param declarations the most specific declaration, then those it overrides, in search order
 */
public record Member(
        List<MethodModel> declarations, List<TypeModel> parameters, TypeModel returnType, List<TypeModel> thrown) {

    /** The most specific declaration: the one that runs. */
    public MethodModel method() {
        return declarations.get(0);
    }

    public String name() {
        return method().name();
    }

    /** For example {@code quote(String)}. */
    public String signature() {
        return name() + "(" + TypeModel.join(parameters) + ")";
    }

    /** For example {@code PriceService.quote(String)}. */
    @Override
    public String toString() {
        return method().owner().simpleName() + "." + signature();
    }

    /** Whether the method may throw this exception. */
    public boolean mayThrow(ClassModel type) {
        return !Types.isChecked(type) || thrown.stream().anyMatch(declared -> type.isSubtypeOf(declared.erasure()));
    }

    /** Whether any declaration has an annotation named {@code Nullable} on itself or on its return type. */
    public boolean returnsNullable() {
        return declarations.stream()
                .anyMatch(method -> hasNullable(method.annotations()) || hasNullable(method.returnTypeAnnotations()));
    }

    /** Whether any declaration returns something like {@code CompletableFuture<@Nullable T>}. */
    public boolean returnsNullableElement() {
        return declarations.stream().anyMatch(method -> hasNullable(method.returnElementAnnotations()));
    }

    private static boolean hasNullable(List<AnnotationModel> annotations) {
        return annotations.stream()
                .anyMatch(annotation -> annotation.type().simpleName().equals("Nullable"));
    }
}
