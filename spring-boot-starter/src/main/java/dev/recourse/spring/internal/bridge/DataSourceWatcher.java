package dev.recourse.spring.internal.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.Connection;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ReflectionUtils;

/** Has the connections of every {@link DataSource} bean watched for warnings. It stands outside any pool. */
final class DataSourceWatcher implements BeanPostProcessor {
    private final SqlWarnings warnings = new SqlWarnings();

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof DataSource)) {
            return bean;
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        // Applications inject pools by their own class, so the proxy is a subclass wherever that is safe.
        proxy.setProxyTargetClass(canBeExtended(bean));
        proxy.addAdvice((MethodInterceptor) this::watch);
        return proxy.getProxy(bean.getClass().getClassLoader());
    }

    private @Nullable Object watch(MethodInvocation call) throws Throwable {
        // A pool knows only its own connections, as when it is to evict one.
        JdbcProxy.unwrapAll(call.getArguments());
        Object result = call.proceed();
        return result instanceof Connection connection && call.getMethod().getReturnType() == Connection.class
                ? JdbcProxy.of(connection, warnings)
                : result;
    }

    /** A final method would run on the proxy's own, empty fields. */
    private static boolean canBeExtended(Object bean) {
        if (AopUtils.isAopProxy(bean)) {
            return AopUtils.isCglibProxy(bean);
        }
        return !Modifier.isFinal(bean.getClass().getModifiers())
                && Stream.of(ReflectionUtils.getUniqueDeclaredMethods(
                                bean.getClass(), ReflectionUtils.USER_DECLARED_METHODS))
                        .map(Method::getModifiers)
                        .noneMatch(is -> Modifier.isPublic(is) && Modifier.isFinal(is) && !Modifier.isStatic(is));
    }
}
