package dev.recourse.spring.internal.diagnostics;

import dev.recourse.Debugger;
import dev.recourse.Diagnostics;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;

/** The settings as a bean. It is there even when Recourse is off, so that code that injects it still starts. */
@Configuration(proxyBeanMethods = false)
public final class DiagnosticsConfiguration {
    private DiagnosticsConfiguration() {}

    // Never lazy: a bad value must stop the start-up, not turn up while an error is being logged.
    @Bean
    @Lazy(false)
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnMissingBean
    static Diagnostics recourseDiagnostics(Environment environment, ListableBeanFactory beans) {
        // Binding the defaults would be a large share of what Recourse adds to a start-up.
        if (!isConfigured(environment)) {
            return withDebugger(Diagnostics.defaults(), null, beans);
        }
        var keys = Binder.get(environment).bindOrCreate(DiagnosticsProperties.PREFIX, DiagnosticsProperties.class);
        Diagnostics settings = Diagnostics.defaults().withFullStack(keys.fullStack());
        settings = read("recent-limit", keys.recentLimit(), settings::withRecentLimit);
        settings = read("dump-limit", keys.dumpLimit(), settings::withDumpLimit);
        Path directory = read("dump-directory", keys.dumpDirectory(), Path::of);
        settings = settings.withDumpDirectory(directory);
        for (String word : keys.secretNames()) {
            settings = read("secret-names", word, settings::withSecretNames);
        }
        Debugger console = read("debugger-timeout", keys.debuggerTimeout(), Debugger::console);
        return withDebugger(
                settings, keys.debugger() == DiagnosticsProperties.DebuggerKind.CONSOLE ? console : null, beans);
    }

    private static boolean isConfigured(Environment environment) {
        ConfigurationPropertyName prefix = ConfigurationPropertyName.of(DiagnosticsProperties.PREFIX);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source.containsDescendantOf(prefix) != ConfigurationPropertyState.ABSENT) {
                return true;
            }
        }
        return false;
    }

    private static Diagnostics withDebugger(
            Diagnostics settings, @Nullable Debugger configured, ListableBeanFactory beans) {
        return switch (beans.getBeanNamesForType(Debugger.class, true, false).length) {
            case 0 -> configured == null ? settings : settings.withDebugger(configured);
            // Found only when asked, since it may itself need the settings or advised beans.
            case 1 ->
                settings.withDebugger(incident -> beans.getBean(Debugger.class).choose(incident));
            // Fails at once unless one is primary.
            default -> settings.withDebugger(beans.getBean(Debugger.class));
        };
    }

    private static <V, R> R read(String key, V value, Function<V, R> reader) {
        try {
            return reader.apply(value);
        } catch (IllegalArgumentException e) {
            throw new InvalidConfigurationPropertyValueException(
                    DiagnosticsProperties.PREFIX + "." + key, value, e.getMessage());
        }
    }
}
