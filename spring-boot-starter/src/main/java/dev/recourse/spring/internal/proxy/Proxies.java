package dev.recourse.spring.internal.proxy;

import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.Dispatcher;
import org.springframework.cglib.proxy.Factory;

/** Reaches the configuration inside a proxy, which the {@link Advised} interface does not show in full. */
public final class Proxies {
    /** The class and field that a native image must keep open. */
    public static final String JDK_HANDLER = "org.springframework.aop.framework.JdkDynamicAopProxy";

    public static final String JDK_FIELD = "advised";

    private Proxies() {}

    /** Null if the object is no Spring AOP proxy. */
    public static @Nullable AdvisedSupport configOf(@Nullable Object bean) {
        if (!(bean instanceof SpringProxy)) {
            return null;
        }
        if (bean instanceof Factory generated) {
            for (Callback callback : generated.getCallbacks()) {
                if (callback instanceof Dispatcher dispatcher && load(dispatcher) instanceof AdvisedSupport config) {
                    return config;
                }
            }
        } else if (Proxy.isProxyClass(bean.getClass())) {
            Object handler = Proxy.getInvocationHandler(bean);
            if (handler.getClass().getName().equals(JDK_HANDLER)) {
                return (AdvisedSupport) new DirectFieldAccessor(handler).getPropertyValue(JDK_FIELD);
            }
        }
        return null;
    }

    public static boolean isRepository(Class<?> type) {
        return type.getName().equals("org.springframework.data.repository.Repository")
                || Stream.of(type.getInterfaces()).anyMatch(Proxies::isRepository);
    }

    /** Whether Spring Data has made this proxy, whose target then implements few of its methods. */
    public static boolean isRepository(AdvisedSupport config) {
        return Stream.of(config.getAdvisors())
                .anyMatch(advisor ->
                        advisor.getAdvice().getClass().getName().startsWith("org.springframework.data.repository."));
    }

    static boolean isMarked(AdvisedSupport config) {
        return hasAdvisor(config, RecourseAdvisor.class);
    }

    public static boolean hasAdvisor(AdvisedSupport config, Class<? extends Advisor> type) {
        for (Advisor advisor : config.getAdvisors()) {
            if (type.isInstance(advisor)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object load(Dispatcher dispatcher) {
        try {
            return dispatcher.loadObject();
        } catch (Exception e) {
            throw new IllegalStateException("The proxy does not give its configuration", e);
        }
    }
}
