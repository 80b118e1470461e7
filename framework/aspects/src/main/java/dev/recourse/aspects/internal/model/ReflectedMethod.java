package dev.recourse.aspects.internal.model;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loaded method or constructor. */
record ReflectedMethod(Executable loaded) implements MethodModel {
    @Override
    public String name() {
        return loaded.getName();
    }

    @Override
    public ClassModel owner() {
        return ClassModel.of(loaded.getDeclaringClass());
    }

    @Override
    public int modifiers() {
        return loaded.getModifiers();
    }

    @Override
    public List<TypeModel> typeParameters() {
        return ReflectedClass.types(loaded.getTypeParameters());
    }

    @Override
    public List<TypeModel> parameterTypes() {
        return ReflectedClass.types(loaded.getGenericParameterTypes());
    }

    @Override
    public List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : loaded.getParameters()) {
            if (parameter.isNamePresent()) {
                names.add(parameter.getName());
            }
        }
        return names;
    }

    @Override
    public List<AnnotationModel> parameterAnnotations(int index) {
        return ReflectedAnnotation.all(loaded.getParameterAnnotations()[index]);
    }

    @Override
    public TypeModel returnType() {
        return ReflectedClass.type(loaded instanceof Method method ? method.getGenericReturnType() : void.class);
    }

    @Override
    public List<TypeModel> thrownTypes() {
        return ReflectedClass.types(loaded.getGenericExceptionTypes());
    }

    @Override
    public List<AnnotationModel> annotations() {
        return ReflectedAnnotation.all(loaded.getDeclaredAnnotations());
    }

    @Override
    public List<AnnotationModel> returnTypeAnnotations() {
        return ReflectedAnnotation.all(loaded.getAnnotatedReturnType().getDeclaredAnnotations());
    }

    @Override
    public List<AnnotationModel> returnElementAnnotations() {
        if (loaded.getAnnotatedReturnType() instanceof AnnotatedParameterizedType generic
                && generic.getAnnotatedActualTypeArguments().length > 0) {
            return ReflectedAnnotation.all(generic.getAnnotatedActualTypeArguments()[0].getDeclaredAnnotations());
        }
        return List.of();
    }

    // Written out, since a record's own are generated when first called, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReflectedMethod that && loaded.equals(that.loaded);
    }

    @Override
    public int hashCode() {
        return loaded.hashCode();
    }
}
