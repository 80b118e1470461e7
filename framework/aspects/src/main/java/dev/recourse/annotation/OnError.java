package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Handles an error after the method has unwound, as a {@code catch} clause would, and gives the result in its place.
 *
 * <p>The result is that of the handler {@link #value}, or the literal {@link #orElse}, or else the empty value. The
 * last two log the error, since no code of yours sees it. An error that does not match reaches the caller as the same
 * object.
 *
 * <p>Repeated annotations are tried in the order written, and none sees what another's handler throws.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(OnError.List.class)
public @interface OnError {
    /**
     * The handler. It takes the error (first, last or not at all) and all or none of the method's arguments, and
     * returns what the method returns. Among overloads, the most specific for the error wins.
     */
    String value() default "";

    /**
     * The errors to handle; by default the type of the handler's error parameter, or else {@code Exception}. {@code
     * Error}, {@code InterruptedException} and {@code CancellationException} match only where they are named.
     */
    Class<? extends Throwable>[] on() default {};

    /** Errors to leave alone although they match {@link #on}. */
    Class<? extends Throwable>[] except() default {};

    /**
     * A literal result, in place of a handler: text, a number, a boolean, a character, an enum constant, a duration,
     * an {@code Optional} of one of these, or {@code "null"} where the return type is {@code @Nullable}. The default
     * stands for no literal; {@code ""} is the empty string.
     */
    String orElse() default "\0";

    /**
     * Whether the handler, which must then be {@code void}, only observes errors that leave the method. The error
     * travels on, and handlers further out are still asked at the signal point. Without a handler, the error is
     * logged.
     */
    boolean rethrow() default false;

    /**
     * Whether to match causes too, outermost first. The handler is given the cause that matched. {@link #except} then
     * also rules out an error with such a cause.
     */
    boolean searchCauses() default false;

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        OnError[] value();
    }
}
