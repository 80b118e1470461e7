package dev.recourse.spring.internal.proxy;

import dev.recourse.internal.integration.ForeignCode;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;

/**
 * Carries an unwinding past one of Spring's retry interceptors, which would take it for a failure and run the method
 * again, or recover from it. The retry sees a call that has returned.
 */
enum UnwindingBypass implements MethodInterceptor {
    OUTSIDE {
        @Override
        public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
            Object result = invocation.proceed();
            ProxyMethodInvocation shared = (ProxyMethodInvocation) invocation;
            if (shared.getUserAttribute(KEY) instanceof Error unwinding) {
                shared.setUserAttribute(KEY, null);
                throw unwinding;
            }
            return result;
        }
    },
    INSIDE {
        @Override
        public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
            try {
                return invocation.proceed();
            } catch (Error error) {
                if (!ForeignCode.isUnwinding(error)) {
                    throw error;
                }
                // The clones of an invocation share its attributes.
                ((ProxyMethodInvocation) invocation).setUserAttribute(KEY, error);
                return null;
            }
        }
    };

    private static final String KEY = UnwindingBypass.class.getName();
}
