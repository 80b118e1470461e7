package dev.recourse.processor;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.aspects.internal.model.TypeModel;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** A method or constructor as the compiler sees it. */
record SourceMethod(ExecutableElement element, Mirrors mirrors) implements MethodModel {
    @Override
    public String name() {
        return element.getSimpleName().toString();
    }

    @Override
    public ClassModel owner() {
        return mirrors.of(holder());
    }

    TypeElement holder() {
        return (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
    }

    @Override
    public int modifiers() {
        return Mirrors.modifiers(element);
    }

    @Override
    public List<TypeModel> typeParameters() {
        return mirrors.variables(element.getTypeParameters());
    }

    @Override
    public List<TypeModel> parameterTypes() {
        return mirrors.all(
                element.getParameters().stream().map(VariableElement::asType).toList());
    }

    @Override
    public List<String> parameterNames() {
        List<String> names = element.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
        // The compiler makes up these names for a class file that has none.
        return names.contains("arg0") ? List.of() : names;
    }

    @Override
    public List<AnnotationModel> parameterAnnotations(int index) {
        VariableElement parameter = element.getParameters().get(index);
        return mirrors.annotations(parameter.getAnnotationMirrors(), parameter);
    }

    @Override
    public TypeModel returnType() {
        return mirrors.type(element.getReturnType());
    }

    @Override
    public List<TypeModel> thrownTypes() {
        return mirrors.all(element.getThrownTypes());
    }

    @Override
    public List<AnnotationModel> annotations() {
        return mirrors.annotations(element.getAnnotationMirrors(), element);
    }

    @Override
    public List<AnnotationModel> returnTypeAnnotations() {
        return mirrors.annotations(element.getReturnType().getAnnotationMirrors(), element);
    }

    @Override
    public List<AnnotationModel> returnElementAnnotations() {
        return element.getReturnType() instanceof DeclaredType type
                        && !type.getTypeArguments().isEmpty()
                ? mirrors.annotations(type.getTypeArguments().get(0).getAnnotationMirrors(), element)
                : List.of();
    }
}
