package dev.recourse.aspects.internal.model;

import org.jspecify.annotations.Nullable;

/** One annotation as it was written. */
public interface AnnotationModel {
    ClassModel type();

    /**
     * The value of an attribute, or its default: a string, a boxed primitive, a {@link ClassModel}, an
     * {@link AnnotationModel} or a list of these. Null if the annotation has no such attribute.
     */
    @Nullable
    Object value(String attribute);

    /** Whether an attribute is left at its default. */
    boolean isDefault(String attribute);
}
