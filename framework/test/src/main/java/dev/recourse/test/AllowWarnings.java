package dev.recourse.test;

import dev.recourse.Warning;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Warnings that may occur in a test, but need not. Those named on the method, its class and the classes around that add
 * up. It also turns on {@link RecourseExtension}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(RecourseExtension.class)
public @interface AllowWarnings {
    /** The types of warning. By default, all are allowed. */
    Class<? extends Warning>[] value() default Warning.class;
}
