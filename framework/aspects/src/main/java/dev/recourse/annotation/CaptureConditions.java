package dev.recourse.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Merges what a method signalled or threw into the {@code Outcome} that it returns.
 *
 * <p>The method must be declared to return {@code Outcome<T>}. Warnings and messages that get this far are recorded
 * and muffled. An error that gets this far ends the method and becomes the outcome's error. {@code Error}, {@code
 * InterruptedException} and {@code CancellationException} still leave as they are.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface CaptureConditions {}
