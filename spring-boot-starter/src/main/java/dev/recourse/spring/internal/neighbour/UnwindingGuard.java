package dev.recourse.spring.internal.neighbour;

import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.integration.ForeignCode;
import dev.recourse.internal.util.Causes;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicLong;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;

/**
 * Stands on both sides of another library's aspect, and sees to it that an unwinding goes on whatever that aspect makes
 * of it. A fallback for {@code Throwable} would swallow it, and so would a future that the aspect fails with it.
 */
class UnwindingGuard {
    private static final AtomicLong COUNT = new AtomicLong();

    private final String key = UnwindingGuard.class.getName() + COUNT.incrementAndGet();

    /** What the aspect gets in place of an unwinding. By default, that itself. */
    @Nullable
    Object show(Error unwinding, Method method) throws Throwable {
        throw unwinding;
    }

    /** An unwinding has come out of the aspect's call, this many nanoseconds after that began. */
    void passed(Error unwinding, MethodInvocation call, long nanos) {}

    final @Nullable Object outside(MethodInvocation invocation) throws Throwable {
        // The clones of an invocation share its attributes.
        ProxyMethodInvocation shared = (ProxyMethodInvocation) invocation;
        long start = System.nanoTime();
        Object result = null;
        try {
            result = invocation.proceed();
        } catch (Throwable thrown) {
            if (!(shared.getUserAttribute(key) instanceof Error unwinding)) {
                throw thrown;
            }
            if (!Causes.any(thrown, link -> link == unwinding || link == ForeignCode.errorBehind(unwinding))) {
                ConditionTexts.logFailure("Advice that an unwinding has passed", thrown);
            }
        }
        if (shared.getUserAttribute(key) instanceof Error unwinding) {
            shared.setUserAttribute(key, null);
            passed(unwinding, invocation, System.nanoTime() - start);
            throw unwinding;
        }
        return result;
    }

    final @Nullable Object inside(MethodInvocation invocation) throws Throwable {
        try {
            return invocation.proceed();
        } catch (Error error) {
            if (!ForeignCode.isUnwinding(error)) {
                throw error;
            }
            ((ProxyMethodInvocation) invocation).setUserAttribute(key, error);
            return show(error, invocation.getMethod());
        }
    }
}
