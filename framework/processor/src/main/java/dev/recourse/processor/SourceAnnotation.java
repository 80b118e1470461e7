package dev.recourse.processor;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as the compiler sees it.
 *
 * @param holder the element that it is written on
 */
record SourceAnnotation(AnnotationMirror mirror, Element holder, Mirrors mirrors) implements AnnotationModel {
    @Override
    public ClassModel type() {
        return mirrors.of((TypeElement) mirror.getAnnotationType().asElement());
    }

    @Override
    public @Nullable Object value(String attribute) {
        return mirrors.elements().getElementValuesWithDefaults(mirror).entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .map(entry -> model(entry.getValue()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isDefault(String attribute) {
        return mirror.getElementValues().keySet().stream()
                .noneMatch(written -> written.getSimpleName().contentEquals(attribute));
    }

    private Object model(AnnotationValue written) {
        Object value = written.getValue();
        if (value instanceof List<?> values) {
            return values.stream()
                    .map(element -> model((AnnotationValue) element))
                    .toList();
        }
        if (value instanceof AnnotationMirror nested) {
            return new SourceAnnotation(nested, holder, mirrors);
        }
        // This is what javac gives for a value that does not compile.
        if (value.equals("<error>")) {
            throw new Mirrors.Unresolved();
        }
        return value instanceof TypeMirror type ? mirrors.type(type).erasure() : value;
    }
}
