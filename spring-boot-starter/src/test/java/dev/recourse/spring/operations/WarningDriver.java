package dev.recourse.spring.operations;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.h2.jdbcx.JdbcDataSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** H2, which has no warnings of its own, with those that a test orders for the next call of some name. */
class WarningDriver extends DelegatingDataSource {
    private final Map<String, SQLWarning> ordered = new ConcurrentHashMap<>();
    final AtomicInteger asked = new AtomicInteger();

    WarningDriver() {
        JdbcDataSource h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:mem:" + UUID.randomUUID());
        setTargetDataSource(h2);
    }

    void warnAt(String call, String... texts) {
        SQLWarning first = new SQLWarning(texts[0], "01004");
        Stream.of(texts).skip(1).map(SQLWarning::new).forEach(first::setNextWarning);
        ordered.put(call, first);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return (Connection) warning(super.getConnection(), Connection.class);
    }

    private Object warning(Object target, Class<?> type) {
        AtomicReference<SQLWarning> held = new AtomicReference<>();
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = AopUtils.invokeJoinpointUsingReflection(target, method, arguments);
                    Optional.ofNullable(ordered.remove(method.getName())).ifPresent(held::set);
                    switch (method.getName()) {
                        case "getWarnings" -> {
                            asked.incrementAndGet();
                            return held.get();
                        }
                        case "equals" -> {
                            return proxy == arguments[0];
                        }
                        default -> {
                            return result instanceof Statement ? warning(result, method.getReturnType()) : result;
                        }
                    }
                });
    }
}
