package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Muffles messages that are signalled while the method runs: {@code Conditions.inform} just returns, nothing is
 * logged, and no handler further out sees them.
 *
 * <p>The method's own policy and calling handlers see them first. If repeated, a message that matches any is muffled.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(MuffleMessages.List.class)
public @interface MuffleMessages {
    /** Short for {@link #types}. Give only one of the two. */
    Class<?>[] value() default {};

    /** The messages to muffle; by default all. */
    Class<?>[] types() default {};

    /** A regular expression that must be found somewhere in the condition's text; by default any text. */
    String matching() default "";

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        MuffleMessages[] value();
    }
}
