package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a list in batches, and loses only its bad items.
 *
 * <p>The method has one {@code List} parameter. It is called for parts of that, in order, each through all inner
 * advice and so in a transaction of its own. It returns {@code void}, a {@code List} (the results of the parts, joined)
 * or an {@code int} or {@code long} (their sum).
 *
 * <p>A part that fails is rolled back and split until the items that fail alone are found. The error of such an item is
 * signalled once, with the restarts {@code skip}, {@code retry} and {@code replace}, first to the method's own policy and
 * calling handlers; see {@link dev.recourse.FailedItem}. If nobody decides, it leaves, with the items before it stored
 * and none after it. Warnings, messages and deferred errors count once their part has committed. Other side effects
 * repeat.
 *
 * <p>An error that is no item's fault, such as bad SQL, a deadlock or an I/O error, leaves at once. {@link RetryOnError}
 * on the same method retries a part for those.
 *
 * <p>Inside a caller's JDBC transaction, each part has a savepoint. Joining a caller's JPA transaction is refused, and
 * so is a list of entities with a generated id or a version.
 *
 * @see dev.recourse.Split
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface SplitOnError {
    /** The most items in a part. At least 1. Parts get smaller while errors are frequent. */
    int chunkSize() default 1000;

    /**
     * The only errors to split for, also as causes, and even if they are usually no item's fault. By default, every
     * {@code Exception} that can be an item's fault.
     */
    Class<? extends Exception>[] on() default {};

    /** Errors not to split for, also as causes. */
    Class<? extends Exception>[] except() default {};
}
