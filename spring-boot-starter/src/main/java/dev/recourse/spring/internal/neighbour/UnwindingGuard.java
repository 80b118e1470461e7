package dev.recourse.spring.internal.neighbour;

import dev.recourse.internal.Causes;
import dev.recourse.internal.Failure;
import dev.recourse.internal.Suppression;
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
    Object show(Failure unwinding, Method method) throws Throwable {
        throw unwinding.thrown();
    }

    /** An unwinding has come out of the aspect's call, this many nanoseconds after that began. */
    void passed(Failure unwinding, MethodInvocation call, long nanos) {}

    final @Nullable Object outside(MethodInvocation invocation) throws Throwable {
        // The clones of an invocation share its attributes.
        ProxyMethodInvocation shared = (ProxyMethodInvocation) invocation;
        long start = System.nanoTime();
        Object result = null;
        try {
            result = invocation.proceed();
        } catch (Throwable thrown) {
            if (!(shared.getUserAttribute(key) instanceof Failure unwinding)) {
                throw thrown;
            }
            if (!Causes.any(thrown, link -> link == unwinding.thrown() || link == unwinding.condition())) {
                Suppression.attach(unwinding.thrown(), thrown);
            }
        }
        if (shared.getUserAttribute(key) instanceof Failure unwinding) {
            shared.setUserAttribute(key, null);
            passed(unwinding, invocation, System.nanoTime() - start);
            throw unwinding.thrown();
        }
        return result;
    }

    final @Nullable Object inside(MethodInvocation invocation) throws Throwable {
        try {
            return invocation.proceed();
        } catch (Error error) {
            Failure unwinding = Failure.of(error);
            if (!unwinding.isUnwinding()) {
                throw error;
            }
            ((ProxyMethodInvocation) invocation).setUserAttribute(key, unwinding);
            return show(unwinding, invocation.getMethod());
        }
    }
}
