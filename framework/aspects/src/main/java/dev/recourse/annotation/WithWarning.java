package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Signals a warning on entry to the method, as {@code Conditions.warn} on its first line would.
 *
 * <p>The method's own handlers see it. Repeated annotations signal in the order written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(WithWarning.List.class)
public @interface WithWarning {
    /** Short for {@link #text}. Give exactly one of the two. */
    String value() default "";

    /** The text of the warning. */
    String text() default "";

    /**
     * How often to signal: {@code "always"}, {@code "once"}, or a duration such as {@code "8h"} for at most once in
     * that period. It is counted for each method of a class, across instances and threads.
     */
    String frequency() default "always";

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        WithWarning[] value();
    }
}
