package dev.recourse.aspects.internal.model;

import dev.recourse.internal.util.Lists;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An annotation on a loaded class or method. */
record ReflectedAnnotation(Annotation annotation) implements AnnotationModel {
    static List<AnnotationModel> all(Annotation[] annotations) {
        return Lists.map(List.of(annotations), ReflectedAnnotation::new);
    }

    @Override
    public ClassModel type() {
        return ClassModel.of(annotation.annotationType());
    }

    @Override
    public @Nullable Object value(String attribute) {
        for (Method method : annotation.annotationType().getDeclaredMethods()) {
            // A user's own annotation need not be public.
            if (method.getName().equals(attribute) && method.trySetAccessible()) {
                try {
                    return model(method.invoke(annotation));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("Cannot read " + attribute + " of " + annotation, e);
                }
            }
        }
        return null;
    }

    @Override
    public boolean isDefault(String attribute) {
        return Stream.of(annotation.annotationType().getDeclaredMethods())
                .filter(method -> method.getName().equals(attribute))
                .map(Method::getDefaultValue)
                .anyMatch(standard -> standard != null && model(standard).equals(value(attribute)));
    }

    private static Object model(Object value) {
        if (value instanceof Object[] values) {
            return Lists.map(List.of(values), ReflectedAnnotation::model);
        }
        if (value instanceof Annotation nested) {
            return new ReflectedAnnotation(nested);
        }
        return value instanceof Class<?> type ? ClassModel.of(type) : value;
    }
}
