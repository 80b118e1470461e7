package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.spring.internal.context.Targets;
import java.lang.invoke.MethodHandle;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;

/** Runs one plan, or half of one, for one method. */
public final class PlanInterceptor implements MethodInterceptor {
    private final Plan plan;
    private final Class<?> targetClass;
    private final @Nullable MethodHandle direct;

    /** There is a handle only if no other advice follows in the chain. */
    public PlanInterceptor(Plan plan, Class<?> targetClass, @Nullable MethodHandle direct) {
        this.plan = plan;
        this.targetClass = targetClass;
        this.direct = direct;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        return plan.run(new InvocationCall(invocation));
    }

    private final class InvocationCall extends Call {
        private final MethodInvocation invocation;

        InvocationCall(MethodInvocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public @Nullable Object target() {
            return Targets.of(invocation, targetClass);
        }

        @Override
        public @Nullable Object[] arguments() {
            return invocation.getArguments();
        }

        @Override
        protected @Nullable Object proceedWith(int index, Object argument) throws Throwable {
            // Spring keeps one join point, with a copy of the arguments, for all the advice of a call.
            ((ProxyMethodInvocation) invocation).setUserAttribute("org.aspectj.lang.JoinPoint", null);
            return super.proceedWith(index, argument);
        }

        @Override
        protected @Nullable Object proceed() throws Throwable {
            if (direct != null) {
                return (Object) direct.invokeExact(invocation.getThis(), invocation.getArguments());
            }
            // Each attempt needs its own copy: a Spring invocation remembers its place in the chain.
            return ((ProxyMethodInvocation) invocation).invocableClone().proceed();
        }
    }
}
