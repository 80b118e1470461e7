package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method after this one has returned, unless one of its own exiting handlers gave the result.
 *
 * <p>Those are {@link OnError}, a handler with {@code exit = true}, the handler of {@link DeferErrors} and a policy's
 * {@code exit}. Only the last attempt counts.
 *
 * <p>What the handler throws is not caught by this method's {@link OnError} or retried by its {@link RetryOnError}.
 * Repeated handlers run in the order written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(OnSuccess.List.class)
public @interface OnSuccess {
    /**
     * The handler. It takes the result (first, last or not at all) and all or none of the method's arguments. If it is
     * {@code void} the result is kept; otherwise what it returns replaces the result. For a {@code Flux} it
     * runs once, after the last element, and is {@code void} and takes no result.
     */
    String value();

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        OnSuccess[] value();
    }
}
