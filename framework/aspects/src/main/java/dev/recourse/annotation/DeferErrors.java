package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the method a deferring block: deferred errors are recorded, and thrown together at the end as one {@code
 * DeferredErrorsException}.
 *
 * <p>An ordinary error leaves at once and unchanged, with what was deferred so far attached as suppressed. The block
 * is inside the method's transaction, so deferred errors roll it back.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface DeferErrors {
    /** The number of errors at which the method is stopped and what it has is thrown, marked as truncated. */
    int max() default 10_000;

    /**
     * A method that gives the result in place of throwing the collected errors. It takes the {@code
     * DeferredErrorsException} (first, last or not at all) and all or none of the method's arguments. It runs inside
     * the method's transaction, which commits if it returns. It also takes what {@code flushDeferred()} throws.
     */
    String handler() default "";
}
