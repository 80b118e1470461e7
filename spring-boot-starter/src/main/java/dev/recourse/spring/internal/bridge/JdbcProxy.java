package dev.recourse.spring.internal.bridge;

import dev.recourse.Conditions;
import dev.recourse.internal.integration.PostponedSignals;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Stands before a connection or one of its statements, and signals their warnings. */
final class JdbcProxy implements InvocationHandler {
    // A driver's or Spring's own interfaces stay within reach of a cast.
    private static final ClassValue<Class<?>[]> INTERFACES = new ClassValue<>() {
        @Override
        protected Class<?>[] computeValue(Class<?> type) {
            return Stream.of(ClassUtils.getAllInterfacesForClass(type))
                    .filter(each -> Modifier.isPublic(each.getModifiers()) && !each.isSealed())
                    .toArray(Class<?>[]::new);
        }
    };

    private final Object target;
    private final SqlWarnings warnings;
    private final @Nullable Object connection;

    private JdbcProxy(Object target, SqlWarnings warnings, @Nullable Object connection) {
        this.target = target;
        this.warnings = warnings;
        this.connection = connection;
    }

    static Object of(Connection connection, SqlWarnings warnings) {
        // A pool may have left these from the last borrower.
        warnings.take(connection::getWarnings);
        return new JdbcProxy(connection, warnings, null).proxy();
    }

    /** Replaces our proxies among these arguments by what they stand for. */
    static void unwrapAll(@Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            while (argument != null
                    && Proxy.isProxyClass(argument.getClass())
                    && Proxy.getInvocationHandler(argument) instanceof JdbcProxy ours) {
                argument = ours.target;
            }
            arguments[i] = argument;
        }
    }

    private Object proxy() {
        return Proxy.newProxyInstance(target.getClass().getClassLoader(), INTERFACES.get(target.getClass()), this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class && method.getName().equals("equals")) {
            return proxy == arguments[0];
        }
        return target instanceof Statement statement
                ? onStatement(statement, method, arguments)
                : onConnection(proxy, method, arguments);
    }

    private @Nullable Object onConnection(Object proxy, Method method, Object[] arguments) throws Throwable {
        Object result = forward(method, arguments);
        if (method.getName().equals("commit")) {
            // An error from here would claim that the commit has failed.
            warnings.take(((Connection) target)::getWarnings).forEach(PostponedSignals::warn);
        }
        return result != null && Statement.class.isAssignableFrom(method.getReturnType())
                ? new JdbcProxy(result, warnings, proxy).proxy()
                : result;
    }

    private @Nullable Object onStatement(Statement statement, Method method, Object[] arguments) throws Throwable {
        String name = method.getName();
        if (name.equals("close")) {
            // Some arrive while rows are fetched. An error from here would leave the statement open.
            warnings.take(() -> statement.isClosed() ? null : statement.getWarnings())
                    .forEach(PostponedSignals::warn);
        }
        Object result = forward(method, arguments);
        if (name.startsWith("execute")) {
            warnings.take(statement::getWarnings).forEach(Conditions::warn);
        }
        return name.equals("getConnection") ? connection : result;
    }

    private @Nullable Object forward(Method method, Object[] arguments) throws Throwable {
        return AopUtils.invokeJoinpointUsingReflection(target, method, arguments);
    }
}
