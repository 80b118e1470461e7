package dev.recourse.spring.internal.neighbour;

import dev.recourse.internal.integration.ForeignCode;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.spring6.spelresolver.SpelResolver;
import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.AnnotationUtils;

/** Resilience4j's breaker lets an {@link Error} pass unrecorded, and keeps the permit of its call for ever. */
final class CircuitBreakerGuard extends UnwindingGuard {
    private static final Pattern REACTIVE = Pattern.compile("reactor\\..*|io\\.reactivex\\..*");

    private final BeanFactory beans;

    CircuitBreakerGuard(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    void passed(Error unwinding, MethodInvocation call, long nanos) {
        Object target = call.getThis();
        Class<?> type = target == null ? call.getMethod().getDeclaringClass() : AopUtils.getTargetClass(target);
        Method method = AopUtils.getMostSpecificMethod(call.getMethod(), type);
        CircuitBreaker annotation = AnnotationUtils.findAnnotation(method, CircuitBreaker.class);
        annotation = annotation != null ? annotation : AnnotationUtils.findAnnotation(type, CircuitBreaker.class);
        // A publisher takes its permit only when it is subscribed to.
        if (annotation == null
                || REACTIVE.matcher(method.getReturnType().getName()).matches()) {
            return;
        }
        String name =
                beans.getBean(SpelResolver.class).resolve(call.getMethod(), call.getArguments(), annotation.name());
        beans.getBean(CircuitBreakerRegistry.class).find(name).ifPresent(breaker -> {
            Throwable error = ForeignCode.errorBehind(unwinding);
            if (error != null) {
                breaker.onError(nanos, TimeUnit.NANOSECONDS, error);
            } else {
                breaker.releasePermission();
            }
        });
    }
}
