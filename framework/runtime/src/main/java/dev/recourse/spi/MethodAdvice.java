package dev.recourse.spi;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Set;

/** What annotations and configuration together have put on one method. Do not implement this. */
public interface MethodAdvice {
    /** The most specific declaration. */
    Method method();

    /** Whether it has this annotation of Recourse, be that written or configured. */
    boolean has(Class<? extends Annotation> annotation);

    /** The words of the steps in its policy, such as {@code skip}. */
    Set<String> policySteps();

    /** The most that the retries of one call can wait in all, as far as the settings bound that. */
    Duration retryWaits();
}
