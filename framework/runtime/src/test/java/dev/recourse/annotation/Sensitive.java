package dev.recourse.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stands in for the annotation of the aspects module, which the runtime knows only by name. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Sensitive {}
