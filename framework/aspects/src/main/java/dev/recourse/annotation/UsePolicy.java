package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Applies a named policy, from {@code recourse.policies} or from code, to what is signalled or thrown while the method
 * runs.
 *
 * <p>An unknown name is a mistake, reported at start-up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface UsePolicy {
    /** The name of the policy. */
    String value();
}
