package dev.recourse.spring.internal.threads;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.internal.async.AsyncSettings;
import dev.recourse.internal.util.NearMisses;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;
import org.springframework.core.task.VirtualThreadTaskExecutor;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Runs later work as its caller, on the threads that the application has chosen, and until the context stops. */
final class ContextAsyncSettings extends AsyncSettings implements SmartLifecycle {
    private static final String KEY = "recourse.threads.retry-executor";
    private static final boolean TRANSACTIONS = ClassUtils.isPresent(
            "org.springframework.transaction.support.TransactionSynchronizationManager",
            ContextAsyncSettings.class.getClassLoader());

    private final Supplier<ThreadValues> values;
    private final Supplier<Executor> executor;
    private volatile boolean running;

    ContextAsyncSettings(ConfigurableListableBeanFactory beans, Environment environment) {
        values = SingletonSupplier.of(() -> new ThreadValues(beans, ContextAsyncSettings.class.getClassLoader()));
        String name = Binder.get(environment).bind(KEY, String.class).orElse("");
        if (!name.isEmpty()) {
            if (!beans.containsBean(name) || !beans.isTypeMatch(name, Executor.class)) {
                throw new MistakesException(List.of(new Mistake(KEY + ": there is no Executor bean named " + name
                        + ".\n"
                        + NearMisses.question(name, List.of(beans.getBeanNamesForType(Executor.class, true, false)))
                        + "Name one, or remove the key.")));
            }
            executor = SingletonSupplier.of(() -> beans.getBean(name, Executor.class));
        } else if (environment.getProperty("spring.threads.virtual.enabled", Boolean.class, false)
                && Runtime.version().feature() >= 21) {
            executor = SingletonSupplier.of(new VirtualThreadTaskExecutor("recourse-retry-"));
        } else {
            executor = super::executor;
        }
    }

    @Override
    public AsyncSettings.CallerState captureCaller() {
        return values.get().capture();
    }

    /** The bean is looked up by the task, so that a closed context refuses as a closed executor does. */
    @Override
    public Executor executor() {
        return task -> executor.get().execute(task);
    }

    /** An attempt would join the transaction of whoever has completed its future. */
    @Override
    public boolean isThreadTaken() {
        return super.isThreadTaken() || (TRANSACTIONS && TransactionSynchronizationManager.isSynchronizationActive());
    }

    @Override
    public void start() {
        running = true;
        super.start();
    }

    @Override
    public void stop() {
        running = false;
        super.stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** After the web server has finished its requests, which may need their retries. */
    @Override
    public int getPhase() {
        return 0;
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            hints.reflection().registerField(ThreadValues.CURRENT_PROXY).registerField(ThreadValues.CURRENT_INVOCATION);
        }
    }
}
