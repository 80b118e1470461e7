package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns a warning that gets this far into a {@code WarningException}, raised at the point where it was signalled.
 *
 * <p>The method's own muffling, policy and calling handlers see the warning first.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface WarningsAsErrors {
    /** Short for {@link #types}. Give only one of the two. */
    Class<?>[] value() default {};

    /** The warnings to turn into errors; by default all. */
    Class<?>[] types() default {};
}
