package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.MethodModel;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with an annotation or with its configuration.
 *
 * @param message two or more lines that name the method and the problem, then near misses, the rule and the remedy
 * @param method the method that cannot be advised as written, if it is about one
 * @param annotation the annotation at fault as it was written, which may be a composed one, if it is about one
 */
public record Mistake(
        String message,
        @Nullable MethodModel method,
        @Nullable AnnotationModel annotation) {
    /** A mistake that is about no method, such as one in the configuration. */
    public Mistake(String message) {
        this(message, null, null);
    }

    @Override
    public String toString() {
        return message;
    }
}
