package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Calls a handler for warnings at the point where they are signalled, while the work in progress is still alive.
 *
 * <p>A {@code void} handler observes, and the search goes on. One that returns a {@code Resolution} decides. A
 * method's {@link OnWarning}, {@link OnMessage} and {@link OnCondition} handlers form one scope and are asked in the
 * order written; none sees what another raises.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(OnWarning.List.class)
public @interface OnWarning {
    /**
     * The handler. It takes the warning (first, last or not at all) and all or none of the method's arguments. Among
     * overloads, the most specific for the warning wins.
     */
    String value();

    /** The types to handle; by default the type of the handler's warning parameter, or else all. */
    Class<?>[] on() default {};

    /** Whether the method is unwound first. The handler then returns what the method returns, in its place. */
    boolean exit() default false;

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        OnWarning[] value();
    }
}
