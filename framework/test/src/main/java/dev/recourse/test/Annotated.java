package dev.recourse.test;

import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.ClassUtils;

/** Gives an object its annotations in a unit test, without a context. It needs Spring AOP, which the starter brings. */
public final class Annotated {
    private Annotated() {}

    /**
     * Returns a proxy of the object that runs Recourse's annotations, and nobody else's. A woven object is returned as it is.
     * Placeholders take system properties, environment variables or their defaults.
     *
     * @param policies what {@code @UsePolicy} can name, besides the {@linkplain Policies#register registered} ones
     * @throws RuntimeException with the mistakes that start-up would report, if there are any
     */
    public static <T> T proxy(T target, Policy... policies) {
        Class<?> type = ClassUtils.getUserClass(target);
        if (WeavingDetector.isWovenThroughout(type)) {
            return target;
        }
        Planner planner = new Planner(
                new TestHost(Policies.of(Stream.concat(Stream.of(policies), Policies.registered().all().stream())
                        .toList())));
        if (!planner.mistakes(type).isEmpty()) {
            throw new MistakesException(planner.mistakes(type));
        }
        ProxyFactory proxy = new ProxyFactory(target);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) invocation -> {
            Plan plan = planner.plan(invocation.getMethod(), type);
            return plan == null || WeavingDetector.isWoven(plan.method())
                    ? invocation.proceed()
                    : plan.run(new ProxyCall(invocation));
        });
        return Unchecked.cast(proxy.getProxy(type.getClassLoader()));
    }

    private record TestHost(Policies policies) implements PlanningContext {
        @Override
        public CallStore callStore() {
            return (name, arguments, condition) -> {
                throw new IllegalStateException(
                        "Annotated.proxy has no store for parked calls. Test parking in a Spring context.");
            };
        }

        @Override
        public String resolve(String text) {
            return new StandardEnvironment().resolveRequiredPlaceholders(text);
        }

        @Override
        public @Nullable String veto(Method method, Class<?> targetClass) {
            return WeavingDetector.isWoven(method)
                    ? WeavingDetector.veto(method)
                    : PlanningContext.proxyVeto(method.getModifiers());
        }
    }

    private static final class ProxyCall extends Call {
        private final MethodInvocation invocation;

        ProxyCall(MethodInvocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public @Nullable Object target() {
            return invocation.getThis();
        }

        @Override
        public @Nullable Object[] arguments() {
            return invocation.getArguments();
        }

        @Override
        protected @Nullable Object proceed() throws Throwable {
            return ((ProxyMethodInvocation) invocation).invocableClone().proceed();
        }
    }
}
