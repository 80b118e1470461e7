package dev.recourse.spring.internal.proxy;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;

/** Method handles that call a target. Reflection would wrap each exception, and fill in a stack trace for the wrapper. */
final class TargetHandles {
    private final Map<Method, Optional<MethodHandle>> handles = new ConcurrentHashMap<>();

    /** A handle of type {@code (Object, Object[])Object}; null if the method is closed to us. */
    @Nullable
    MethodHandle of(Method method) {
        return handles.computeIfAbsent(method, TargetHandles::make).orElse(null);
    }

    private static Optional<MethodHandle> make(Method method) {
        // The method that Spring would call, and whose arguments it has adapted.
        Method bridged = BridgeMethodResolver.findBridgedMethod(method);
        if (!bridged.trySetAccessible()) {
            return Optional.empty();
        }
        try {
            int count = bridged.getParameterCount();
            return Optional.of(MethodHandles.lookup()
                    .unreflect(bridged)
                    .asFixedArity()
                    .asType(MethodType.genericMethodType(count + 1))
                    .asSpreader(Object[].class, count));
        } catch (IllegalAccessException e) {
            return Optional.empty();
        }
    }
}
