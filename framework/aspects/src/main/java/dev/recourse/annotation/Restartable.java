package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers ways to go on that a handler further out can choose. It decides nothing itself.
 *
 * <p>Without attributes it offers {@code useValue} (the method returns the given value), {@code retry} (the method is
 * called again) and {@code skip} (the method returns the empty value, which its return type must have). With a {@link
 * #name} it offers that restart alone; repeat the annotation to offer several.
 *
 * <p>An exception that the method throws is signalled here, while the callers' frames are still alive. If nobody
 * chooses a restart, the same exception travels on.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Restartable.List.class)
public @interface Restartable {
    /** The name of a restart to offer in place of the standard three. */
    String name() default "";

    /**
     * The method that gives the result when the named restart is chosen. It takes the restart's arguments, then all or
     * none of the method's. Without one, the restart returns the empty value, unless it is named {@code useValue} or
     * {@code retry}: it is then that standard restart.
     */
    String handler() default "";

    /** Holds repeated annotations. The compiler writes it for you. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The annotations, in the order written. */
        Restartable[] value();
    }
}
