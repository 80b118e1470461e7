package dev.recourse.spring.internal.context;

import dev.recourse.Diagnostics;
import dev.recourse.Handlers;
import dev.recourse.internal.AsyncSettings;
import dev.recourse.internal.Environment;
import dev.recourse.internal.Environments;
import dev.recourse.internal.Listener;
import dev.recourse.internal.Listeners;
import dev.recourse.internal.Matching;
import dev.recourse.internal.TransactionWatcher;
import dev.recourse.internal.UnhandledWarnings;
import dev.recourse.internal.diagnostics.Settings;
import dev.recourse.spring.internal.config.CoreSettings;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;

/**
 * The runtime's view of one context. To contribute a setting, declare it as a bean in any auto-configuration, and
 * answer its method here from a {@link LazyBeans} field.
 */
public final class ContextEnvironment implements Environment {
    private final CoreSettings settings;
    private final Supplier<List<Handlers>> globalHandlers;
    private final Supplier<TransactionWatcher> watcher;
    private final Supplier<List<Listener>> listeners;
    private final Supplier<ErrorParts> parts;
    private final Supplier<AsyncSettings> async;
    private final ListableBeanFactory beans;
    private final Supplier<Diagnostics> diagnostics;
    private Runnable removal = () -> {};

    ContextEnvironment(CoreSettings settings, ListableBeanFactory beans) {
        this.settings = settings;
        this.globalHandlers = LazyBeans.all(beans, Handlers.class);
        this.listeners = LazyBeans.all(beans, Listener.class);
        this.parts = LazyBeans.one(beans, ErrorParts.class, error -> List.of());
        this.async = LazyBeans.one(beans, AsyncSettings.class, new AsyncSettings());
        this.beans = beans;
        this.diagnostics = LazyBeans.one(beans, Diagnostics.class, Diagnostics.defaults());
        this.watcher = LazyBeans.one(beans, TransactionWatcher.class, TransactionWatcher.NONE);
    }

    /** Makes this the environment of code outside any advised method. */
    public void install() {
        if (!onlyWhenNamed().isEmpty()) {
            Matching.expectNamedOnly();
        }
        Runnable installation = Environments.install(this);
        Runnable listening =
                beans.getBeanNamesForType(Listener.class, true, false).length == 0 ? () -> {} : Listeners.expect();
        removal = () -> {
            installation.run();
            listening.run();
        };
    }

    public void uninstall() {
        removal.run();
    }

    @Override
    public UnhandledWarnings unhandledWarnings() {
        return settings.unhandledWarnings();
    }

    @Override
    public Settings diagnostics() {
        return (Settings) diagnostics.get();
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
    public List<Listener> listeners() {
        return listeners.get();
    }

    @Override
    public List<? extends Exception> partsOf(Object error) {
        return parts.get().of(error);
    }

    @Override
    public AsyncSettings async() {
        return async.get();
    }

    @Override
    public List<Class<?>> onlyWhenNamed() {
        return settings.onlyWhenNamed();
    }
}
