package dev.recourse.spring.internal.batch;

import dev.recourse.spi.UnwindingBarrier;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ReflectionUtils;

/**
 * Raises a barrier while a job or step runs, since it would hand an unwinding to its skip policy or fail for it. The
 * listener interfaces changed their package in Spring Batch 6, so they are implemented by a proxy.
 */
final class BatchBarriers implements BeanPostProcessor {
    private static final Map<String, String> REGISTRATIONS = Map.of(
            "org.springframework.batch.core.job.AbstractJob", "registerJobExecutionListener",
            "org.springframework.batch.core.step.AbstractStep", "registerStepExecutionListener");

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
            String name = REGISTRATIONS.get(type.getName());
            if (name != null) {
                Method register = Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals(name))
                        .findFirst()
                        .orElseThrow();
                Class<?> listener = register.getParameterTypes()[0];
                ReflectionUtils.invokeMethod(
                        register,
                        bean,
                        Proxy.newProxyInstance(listener.getClassLoader(), new Class<?>[] {listener}, new Listener()));
            }
        }
        return bean;
    }

    /** The methods before and after an execution are called on the thread that runs it. */
    private static final class Listener implements InvocationHandler {
        private final Set<Thread> running = ConcurrentHashMap.newKeySet();

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
            Thread thread = Thread.currentThread();
            return switch (method.getName()) {
                case "equals" -> arguments != null && proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                case "toString" -> "Recourse's barrier";
                case "beforeJob", "beforeStep" -> {
                    running.add(thread);
                    UnwindingBarrier.raiseWhile(() -> running.contains(thread));
                    yield null;
                }
                default -> {
                    running.remove(thread);
                    yield null;
                }
            };
        }
    }
}
