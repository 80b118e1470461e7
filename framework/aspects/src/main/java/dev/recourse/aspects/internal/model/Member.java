package dev.recourse.aspects.internal.model;

import java.util.List;

/**
 * A method as a member of some class: its generics are resolved against that class. A Kotlin function has the name,
 * parameters and result that it was written with.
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
        return KotlinFunctions.sourceName(method());
    }

    /** Whether it is a Kotlin suspend function, whose compiled form takes a continuation after its parameters. */
    public boolean suspends() {
        return KotlinFunctions.suspends(method().parameterTypes());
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

    /** Whether the method may throw this exception. Kotlin has no checked ones. */
    public boolean mayThrow(ClassModel type) {
        return !Types.isChecked(type)
                || thrown.stream().anyMatch(declared -> type.isSubtypeOf(declared.erasure()))
                || KotlinFunctions.isKotlin(method().owner());
    }

    /** Whether any declaration has an annotation named {@code Nullable} on itself or on its return type, or Kotlin says so. */
    public boolean returnsNullable() {
        for (MethodModel method : declarations) {
            if (hasNullable(method.annotations()) || hasNullable(method.returnTypeAnnotations())) {
                return true;
            }
        }
        return KotlinFunctions.returnsNullable(method(), false);
    }

    /** Whether any declaration returns something like {@code CompletableFuture<@Nullable T>}. */
    public boolean returnsNullableElement() {
        return declarations.stream().anyMatch(method -> hasNullable(method.returnElementAnnotations()))
                || KotlinFunctions.returnsNullable(method(), true);
    }

    private static boolean hasNullable(List<AnnotationModel> annotations) {
        for (AnnotationModel annotation : annotations) {
            if (annotation.type().simpleName().equals("Nullable")) {
                return true;
            }
        }
        return false;
    }
}
