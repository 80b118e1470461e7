package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.plan.Plan;
import java.lang.reflect.Method;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ReflectiveMethodInvocation;

/**
 * A proxy with transactions of its own inside ours, as a Spring Data repository is. Its chain is run from here, so that
 * the inner half of a plan gets inside the transaction. The proxy itself is not changed.
 */
public final class WrappedProxy implements MethodInterceptor {
    private static final String TRANSLATION =
            "org.springframework.dao.support.PersistenceExceptionTranslationInterceptor";

    private final Object proxy;
    private final @Nullable Object target;
    private final @Nullable Class<?> targetClass;
    private final List<Object> chain;

    private WrappedProxy(Object proxy, AdvisedSupport config, List<Object> chain) {
        this.proxy = proxy;
        this.target = AopProxyUtils.getSingletonTarget(config);
        this.targetClass = config.getTargetClass();
        this.chain = chain;
    }

    /** The last link for the chain of the outer proxy; null if that wraps no such proxy. */
    static @Nullable WrappedProxy behind(Advised outer, Method method, Plan plan) {
        Object proxy = AopProxyUtils.getSingletonTarget(outer);
        AdvisedSupport config = Proxies.configOf(proxy);
        if (proxy == null
                || config == null
                || config.isExposeProxy()
                || AopProxyUtils.getSingletonTarget(config) == null) {
            return null;
        }
        List<Object> own = config.getInterceptorsAndDynamicInterceptionAdvice(method, config.getTargetClass());
        boolean repository = Proxies.isRepository(config);
        if (!repository && Placement.last(own, kind -> kind == Neighbour.TRANSACTION) < 0) {
            return null;
        }
        return new WrappedProxy(proxy, config, withInnerHalf(own, plan, repository && !method.isDefault()));
    }

    /** A proxy's own chain with the inner half of a plan inside its transaction. If it delegates, a fragment may follow. */
    public static List<Object> withInnerHalf(List<Object> own, Plan plan, boolean delegates) {
        int inside = Placement.last(own, kind -> kind == Neighbour.TRANSACTION) + 1;
        List<Object> chain = Placement.guard(own.subList(0, inside), plan);
        Plan inner = plan.inner();
        if (inner != null) {
            chain.add(new PlanInterceptor(inner, plan.targetClass(), null));
            // Its handlers are to see Spring's exceptions, as on any other repository bean.
            own.subList(0, inside).stream()
                    .filter(other -> other.getClass().getName().equals(TRANSLATION))
                    .forEach(chain::add);
        }
        if (delegates) {
            chain.add((MethodInterceptor) call -> plan.delegate(call::proceed));
        }
        chain.addAll(own.subList(inside, own.size()));
        return chain;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation outer) throws Throwable {
        return new ReflectiveMethodInvocation(
                proxy, target, outer.getMethod(), outer.getArguments(), targetClass, chain) {}.proceed();
    }
}
