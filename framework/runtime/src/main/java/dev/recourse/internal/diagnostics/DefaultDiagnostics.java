package dev.recourse.internal.diagnostics;

import dev.recourse.Debugger;
import dev.recourse.Diagnostics;
import dev.recourse.LoggedCondition;
import dev.recourse.Registration;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.text.SecretNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Diagnostics}. */
public record DefaultDiagnostics(
        RecentConditions buffer,
        boolean fullStack,
        SecretNames secretNames,
        Path dumpDirectory,
        int dumpLimit,
        @Nullable Debugger debugger)
        implements Diagnostics {
    public static final int DEFAULT_RECENT = 100;
    public static final int DEFAULT_DUMPS = 20;
    public static final String DEFAULT_DIRECTORY = "recourse-dumps";

    // Each installation is an object of its own, so that closing one twice cannot remove another.
    private static final List<InForce> INSTALLED = new CopyOnWriteArrayList<>(List.of(new InForce(defaults())));

    public DefaultDiagnostics {
        if (dumpLimit < 0) {
            throw new IllegalArgumentException("The dump limit must be 0 or more, but is " + dumpLimit + ".");
        }
    }

    /** Puts settings in force for a block. */
    public static final class InForce extends Scope {
        private final DefaultDiagnostics settings;

        public InForce(DefaultDiagnostics settings) {
            this.settings = settings;
        }
    }

    public static DefaultDiagnostics defaults() {
        return new DefaultDiagnostics(
                new RecentConditions(DEFAULT_RECENT),
                false,
                SecretNames.DEFAULT,
                Path.of(DEFAULT_DIRECTORY),
                DEFAULT_DUMPS,
                null);
    }

    public static DefaultDiagnostics installed() {
        return INSTALLED.get(0).settings;
    }

    public static DefaultDiagnostics current() {
        // Not the way of handlers: settings stay in force while a handler further out runs.
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            if (scope instanceof InForce block) {
                return block.settings;
            }
        }
        return SettingsLocator.current().setUp(Diagnostics.class) instanceof DefaultDiagnostics own ? own : installed();
    }

    // Spring's JPA support hashes every bean, and a record's own method would be generated then, at start-up.
    @Override
    public int hashCode() {
        return buffer.hashCode();
    }

    @Override
    public List<LoggedCondition> recent() {
        return buffer.list();
    }

    @Override
    public DefaultDiagnostics withRecentLimit(int conditions) {
        return new DefaultDiagnostics(
                new RecentConditions(conditions), fullStack, secretNames, dumpDirectory, dumpLimit, debugger);
    }

    @Override
    public DefaultDiagnostics withFullStack(boolean full) {
        return new DefaultDiagnostics(buffer.emptyCopy(), full, secretNames, dumpDirectory, dumpLimit, debugger);
    }

    @Override
    public DefaultDiagnostics withSecretNames(String... words) {
        var names = new SecretNames(
                Stream.concat(secretNames.words().stream(), Stream.of(words)).toList());
        return new DefaultDiagnostics(buffer.emptyCopy(), fullStack, names, dumpDirectory, dumpLimit, debugger);
    }

    @Override
    public DefaultDiagnostics withDumpDirectory(Path directory) {
        Objects.requireNonNull(directory, "directory");
        return new DefaultDiagnostics(buffer.emptyCopy(), fullStack, secretNames, directory, dumpLimit, debugger);
    }

    @Override
    public DefaultDiagnostics withDumpLimit(int files) {
        return new DefaultDiagnostics(buffer.emptyCopy(), fullStack, secretNames, dumpDirectory, files, debugger);
    }

    @Override
    public DefaultDiagnostics withDebugger(Debugger chosen) {
        Objects.requireNonNull(chosen, "debugger");
        return new DefaultDiagnostics(buffer.emptyCopy(), fullStack, secretNames, dumpDirectory, dumpLimit, chosen);
    }

    @Override
    public Registration install() {
        InForce installation = new InForce(this);
        INSTALLED.add(0, installation);
        return () -> INSTALLED.remove(installation);
    }
}
