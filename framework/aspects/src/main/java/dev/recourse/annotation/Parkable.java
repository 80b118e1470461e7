package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers the restart {@code park}: the call's arguments and its error are stored, and the method returns empty. The
 * call can then be repaired and replayed through the starter's {@code ParkedCalls}. On a {@link SplitOnError} method, the
 * item that has failed is parked.
 *
 * <p>The method's {@link UsePolicy}, calling handlers and annotations about warnings move outside its retries and its
 * transaction, so that they also see an error at commit. The call is stored after its rollback, in the caller's
 * transaction if there is one. If it cannot be stored, the error leaves with the reason suppressed.
 *
 * <p>The method must belong to a Spring bean, give its result at once, and take arguments that survive being written as JSON.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Parkable {
    /** Short for {@link #name}. */
    String value() default "";

    /**
     * The key of its stored calls, so that the method can be renamed or moved. It has up to 100 letters, digits, dots,
     * dashes and underscores, and no other method of the application has it.
     */
    String name() default "";
}
