package dev.recourse.spring.internal.context;

import dev.recourse.Diagnostics;
import dev.recourse.Handlers;
import dev.recourse.RetryBudget;
import dev.recourse.internal.async.AsyncSettings;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.spi.ConditionListener;
import dev.recourse.spring.internal.config.CoreSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/**
 * The runtime's view of one context. To contribute a setting, declare it as a bean in any auto-configuration, and
 * answer its method here from a {@link LazyBeans} field.
 */
public final class SpringRuntimeSettings implements RuntimeSettings {
    /** The name of the bean. A condition on its type would go through every bean definition. */
    public static final String BEAN = "recourseEnvironment";

    private final CoreSettings settings;
    private final Supplier<List<Handlers>> globalHandlers;
    private final Supplier<TransactionWatcher> watcher;
    private final Supplier<List<ConditionListener>> listeners;
    private final Supplier<ErrorParts> parts;
    private final Supplier<AsyncSettings> async;
    private final ListableBeanFactory beans;
    private final Supplier<Diagnostics> diagnostics;
    private Runnable removal = () -> {};

    SpringRuntimeSettings(CoreSettings settings, ListableBeanFactory beans) {
        this.settings = settings;
        this.globalHandlers = LazyBeans.all(beans, Handlers.class);
        this.listeners = LazyBeans.all(beans, ConditionListener.class);
        this.parts = LazyBeans.one(beans, ErrorParts.class, error -> List.of());
        this.async = LazyBeans.one(beans, AsyncSettings.class, new AsyncSettings());
        this.beans = beans;
        this.diagnostics = LazyBeans.one(beans, Diagnostics.class, Diagnostics.defaults());
        this.watcher = LazyBeans.one(beans, TransactionWatcher.class, TransactionWatcher.NONE);
    }

    /** Makes these the settings of code outside any advised method. */
    public void open() {
        removal = install();
    }

    public void close() {
        removal.run();
    }

    @Override
    public boolean hasListeners() {
        return beans.getBeanNamesForType(ConditionListener.class, true, false).length > 0;
    }

    @Override
    public <T> @Nullable T setUp(Class<T> type) {
        if (type == Diagnostics.class) {
            return type.cast(diagnostics.get());
        }
        return type == AsyncSettings.class ? type.cast(async.get()) : null;
    }

    @Override
    public RuntimeSettings.UnhandledWarnings unhandledWarnings() {
        return settings.unhandledWarnings();
    }

    @Override
    public TransactionWatcher transactions() {
        return watcher.get();
    }

    @Override
    public List<Handlers> globalHandlers() {
        return globalHandlers.get();
    }

    @Override
    public List<ConditionListener> listeners() {
        return listeners.get();
    }

    @Override
    public List<? extends Exception> partsOf(Object error) {
        return parts.get().of(error);
    }

    @Override
    public List<Class<?>> onlyWhenNamed() {
        return settings.onlyWhenNamed();
    }

    @Override
    public Map<String, RetryBudget> retryBudgets() {
        return settings.retryBudgets();
    }
}
