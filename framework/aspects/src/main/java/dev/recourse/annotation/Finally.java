package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a clean-up method last, exactly once, on every way out: a result, a failure, or a restart further out.
 *
 * <p>If the clean-up fails after the method failed, its failure is added to the method's as suppressed, as in
 * try-with-resources. Otherwise it reaches the caller, and carries the error of an outcome that it displaces. Repeated
 * clean-ups run in the order written, and each runs even if an earlier one failed.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Finally.List.class)
public @interface Finally {
    /** The clean-up method. It takes all or none of the method's arguments; its result is ignored. */
    String value();

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        Finally[] value();
    }
}
