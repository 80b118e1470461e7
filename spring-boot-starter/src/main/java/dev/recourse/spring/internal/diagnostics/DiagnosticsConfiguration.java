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
        var keys = Binder.get(environment).bindOrCreate(DiagnosticsProperties.PREFIX, DiagnosticsProperties.class);
        Diagnostics settings = Diagnostics.defaults().withFullStack(keys.fullStack());
        settings = read("recent-limit", keys.recentLimit(), settings::withRecentLimit);
        settings = read("dump-limit", keys.dumpLimit(), settings::withDumpLimit);
        Path directory = read("dump-directory", keys.dumpDirectory(), Path::of);
        settings = settings.withDumpDirectory(directory);
        for (String word : keys.secretNames()) {
            settings = read("secret-names", word, settings::withSecretNames);
        }
        Debugger debugger = debugger(keys, beans);
        return debugger == null ? settings : settings.withDebugger(debugger);
    }

    private static @Nullable Debugger debugger(DiagnosticsProperties keys, ListableBeanFactory beans) {
        Debugger console = read("debugger-timeout", keys.debuggerTimeout(), Debugger::console);
        return switch (beans.getBeanNamesForType(Debugger.class, true, false).length) {
            case 0 -> keys.debugger() == DiagnosticsProperties.DebuggerKind.CONSOLE ? console : null;
            // Found only when asked, since it may itself need the settings or advised beans.
            case 1 -> incident -> beans.getBean(Debugger.class).choose(incident);
            // Fails at once unless one is primary.
            default -> beans.getBean(Debugger.class);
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
