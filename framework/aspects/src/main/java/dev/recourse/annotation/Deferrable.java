package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Inside a deferring block, defers what the method throws and returns the empty value. Outside one, does nothing.
 *
 * <p>A {@code DeferredErrorsException} is flattened: each of its errors is deferred. The return type must have an
 * empty value (see the {@linkplain dev.recourse.annotation package documentation}).
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Deferrable {}
