package dev.recourse.spring.internal.context;

import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Looks through proxies. */
public final class Targets {

    private Targets() {}

    /** The class that the user wrote, without creating the bean; null if it cannot be told yet. */
    public static @Nullable Class<?> classOf(ConfigurableListableBeanFactory beans, String name) {
        if (beans.containsBeanDefinition(name)
                && beans.getMergedBeanDefinition(name).getAttribute(AutoProxyUtils.ORIGINAL_TARGET_CLASS_ATTRIBUTE)
                        instanceof Class<?> original) {
            return ClassUtils.getUserClass(original);
        }
        Class<?> type = beans.getType(name, false);
        return type == null ? null : ClassUtils.getUserClass(type);
    }

    /**
     * The current object behind all proxies, as far as that is still of the given type. A proxy that itself implements
     * the type, as a Spring Data repository does, is its own target.
     */
    public static Object behind(Object bean, Class<?> type) {
        Object current = bean;
        // The class is compared first because a failing test for an interface is slow, and every handler call asks.
        while (current.getClass() != type && current instanceof Advised proxy) {
            Object target = targetOf(proxy);
            if (target == null || !type.isInstance(target)) {
                break;
            }
            current = target;
        }
        return current;
    }

    /** The object that the method of this call runs on, as {@link #behind} finds it. */
    public static @Nullable Object of(MethodInvocation invocation, Class<?> type) {
        Object target = invocation.getThis();
        if (target == null || target.getClass() == type) {
            return target;
        }
        if (!type.isInstance(target)
                && invocation instanceof ProxyMethodInvocation call
                && type.isInstance(call.getProxy())) {
            return call.getProxy();
        }
        return behind(target, type);
    }

    private static @Nullable Object targetOf(Advised proxy) {
        try {
            return proxy.getTargetSource().getTarget();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("The proxy does not give its target", e);
        }
    }
}
