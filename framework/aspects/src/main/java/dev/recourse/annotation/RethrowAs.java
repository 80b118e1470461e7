package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Translates an error that leaves the method into another exception, with the original as its cause.
 *
 * <p>An error that already has the new type leaves unchanged, unless {@link #on} names that type or a subtype. Of
 * repeated annotations, the first that matches translates.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(RethrowAs.List.class)
public @interface RethrowAs {
    /**
     * The exception to throw. It needs a constructor that takes a message and a cause, a message, or a cause. If it is
     * checked, the method must declare it.
     */
    Class<? extends Exception> type();

    /**
     * The new message; by default that of the original. <code>{id}</code> stands for the argument named id,
     * <code>{0}</code> for the first argument, and <code>{message}</code> for the original's message. Sensitive
     * arguments are masked and long ones cut. Write <code>{{</code> for a brace.
     */
    String message() default "";

    /**
     * The errors to translate. By default, every {@code Exception} but {@code InterruptedException} and {@code
     * CancellationException}: those two, and any {@code Error}, match only where they are named.
     */
    Class<? extends Throwable>[] on() default {};

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        RethrowAs[] value();
    }
}
