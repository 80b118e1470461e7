package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Calls the method again when it fails.
 *
 * <p>While attempts remain this is an exiting handler, so handlers further out do not see the error. The last error
 * leaves as the same object, with the earlier ones suppressed. An interrupt during a delay ends the attempts and keeps
 * the flag set; only a handler that names {@code InterruptedException} can then take the error. Each attempt goes
 * through all inner advice, and so has its own transaction. An error that comes after its commit is not retried.
 *
 * <p>A duration is a whole number and a unit ({@code ns}, {@code us}, {@code ms}, {@code s}, {@code m}, {@code h},
 * {@code d}), such as {@code "200ms"}, or ISO-8601.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RetryOnError {
    /** The most calls to make, counting the first. At least 1. */
    int attempts() default 3;

    /** The wait before the second attempt. */
    String delay() default "0ms";

    /** What each further delay is multiplied by. At least 1. */
    double multiplier() default 1;

    /** The longest wait, jitter included. By default there is no limit. */
    String maxDelay() default "";

    /** The most that is added to or taken from each delay, at random. A wait is never negative. */
    String jitter() default "0ms";

    /**
     * The errors to retry. By default, every {@code Exception} but {@code InterruptedException} and {@code
     * CancellationException}: those two, and any {@code Error}, match only where they are named.
     */
    Class<? extends Throwable>[] on() default {};

    /** Errors not to retry although they match {@link #on}. */
    Class<? extends Throwable>[] except() default {};

    /** Whether {@link #on}, {@link #except}, {@link #when} and {@link #delayFrom} also match the error's causes. */
    boolean searchCauses() default false;

    /**
     * A method {@code boolean m(error)} that decides whether to retry. The type of its parameter narrows {@link #on}. It
     * is found as a handler is, and may also take the method's arguments. What it throws leaves, with the error suppressed.
     */
    String when() default "";

    /**
     * A method {@code boolean m(result)} that asks for another attempt, as in polling. When attempts run out, the last
     * result is returned. Each such attempt commits its transaction. For an empty {@code Mono} it is given null. It is
     * refused on {@code void} and {@code Flux}.
     */
    String whenResult() default "";

    /** A method {@code Duration m(error)} that gives the wait, up to {@link #maxDelay}. Null means the usual backoff. */
    String delayFrom() default "";

    /**
     * Whether to honour the {@code Retry-After} header on the errors of {@code RestClient}, {@code RestTemplate} and
     * {@code WebClient}. If it asks for more than {@link #maxDelay}, or a minute where that is not set, the attempts end.
     */
    boolean retryAfter() default false;

    /** A deadline for all attempts together. A wait that would pass it is not begun. A running attempt is not interrupted. */
    String timeout() default "";

    /** The name of a {@link dev.recourse.RetryBudget} that each retry is taken from. */
    String budget() default "";
}
