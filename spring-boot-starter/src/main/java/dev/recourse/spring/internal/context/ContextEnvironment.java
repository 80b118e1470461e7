package dev.recourse.spring.internal.context;

import dev.recourse.Handlers;
import dev.recourse.UnhandledWarnings;
import dev.recourse.internal.Environment;
import dev.recourse.internal.Environments;
import dev.recourse.spring.internal.config.CoreSettings;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;

/**
 * The runtime's view of one context. To contribute a setting, declare it as a bean in any auto-configuration, and
 * answer its method here from a {@link LazyBeans} field.
 */
public final class ContextEnvironment implements Environment {
    private final CoreSettings settings;
    private final Supplier<List<Handlers>> globalHandlers;
    private final Supplier<FailureWatcher> watcher;
    private Runnable removal = () -> {};

    ContextEnvironment(CoreSettings settings, BeanFactory beans) {
        this.settings = settings;
        this.globalHandlers = LazyBeans.all(beans, Handlers.class);
        this.watcher = LazyBeans.one(beans, FailureWatcher.class, condition -> {});
    }

    /** Makes this the environment of code outside any advised method. */
    public void install() {
        removal = Environments.install(this);
    }

    public void uninstall() {
        removal.run();
    }

    @Override
    public UnhandledWarnings unhandledWarnings() {
        return settings.unhandledWarnings();
    }

    @Override
    public void bodyFailed(Object condition) {
        watcher.get().bodyFailed(condition);
    }

    @Override
    public List<Handlers> globalHandlers() {
        return globalHandlers.get();
    }
}
