package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Logs each condition at the point where it is signalled, with the application's frames, and does not change the flow.
 *
 * <p>Nested logging scopes write one entry for one condition.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface LogConditions {
    /**
     * Text to add to each entry. <code>{id}</code> stands for the argument named id and <code>{0}</code> for the first
     * argument. Sensitive arguments are masked and long ones cut. Write <code>{{</code> for a brace.
     */
    String context() default "";

    /** Whether an error also writes a dump file. */
    boolean dump() default false;
}
