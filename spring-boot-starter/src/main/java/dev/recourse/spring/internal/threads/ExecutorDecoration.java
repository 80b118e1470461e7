package dev.recourse.spring.internal.threads;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.support.CompositeTaskDecorator;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/**
 * Adds a decorator to each executor bean, around the one that it has.
 *
 * <p>A decorator bean would not do: Boot 3 uses none at all if there are two, and neither Boot 3 nor 4 keeps one that a
 * customizer or the user's own code replaces. The executors have no getter, so theirs is read from the field.
 */
final class ExecutorDecoration implements BeanPostProcessor, PriorityOrdered {
    private final TaskDecorator ours;

    ExecutorDecoration(TaskDecorator ours) {
        this.ours = ours;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof ThreadPoolTaskExecutor pool) {
            pool.setTaskDecorator(around(ThreadPoolTaskExecutor.class, pool));
        } else if (bean instanceof SimpleAsyncTaskExecutor simple && !(bean instanceof TaskScheduler)) {
            simple.setTaskDecorator(around(SimpleAsyncTaskExecutor.class, simple));
        }
        return bean;
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    private TaskDecorator around(Class<?> type, Object executor) {
        Field field = decoratorField(type);
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, executor) instanceof TaskDecorator theirs
                ? new CompositeTaskDecorator(List.of(theirs, ours))
                : ours;
    }

    private static Field decoratorField(Class<?> executor) {
        return Objects.requireNonNull(
                ReflectionUtils.findField(executor, "taskDecorator", TaskDecorator.class),
                "recourse.threads.propagate does not work with this version of Spring. Remove the key.");
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            hints.reflection()
                    .registerField(decoratorField(ThreadPoolTaskExecutor.class))
                    .registerField(decoratorField(SimpleAsyncTaskExecutor.class));
        }
    }
}
