package dev.recourse.internal.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Finds the {@link RuntimeSettings} in force, so that two applications in one JVM keep their own settings. */
public final class SettingsLocator {
    private static final RuntimeSettings PLAIN = new RuntimeSettings() {};
    private static final List<RuntimeSettings> INSTALLED = new CopyOnWriteArrayList<>();

    private SettingsLocator() {}

    /** Makes this the environment of code outside any advised method, and returns what undoes that. */
    public static Runnable install(RuntimeSettings environment) {
        if (!environment.onlyWhenNamed().isEmpty()) {
            Matching.expectNamedOnly();
        }
        Runnable unexpect = environment.hasListeners() ? Listeners.expect() : () -> {};
        INSTALLED.add(0, environment);
        return () -> {
            if (INSTALLED.remove(environment)) {
                unexpect.run();
            }
        };
    }

    /** That of the innermost advised method, or else the one installed last. */
    public static RuntimeSettings current() {
        return at(ScopeStack.top());
    }

    static RuntimeSettings at(@Nullable Scope top) {
        // Listeners ask for every condition, and the innermost scope nearly always knows.
        RuntimeSettings known = top == null ? null : knownAt(top);
        return known != null && known != PLAIN ? known : search(top);
    }

    private static RuntimeSettings search(@Nullable Scope top) {
        Scope scope = top;
        while (scope != null && knownAt(scope) == null) {
            scope = scope.parent;
        }
        RuntimeSettings found = Objects.requireNonNullElse(scope == null ? null : knownAt(scope), PLAIN);
        // An exception asks at every block that it leaves, so without this cache the cost would be quadratic. An
        // asynchronous call gets none, since it can be subscribed to from several places.
        for (Scope passed = top; passed != null && passed != scope; passed = passed.parent) {
            if (passed.run != null && !passed.run.isAsync()) {
                passed.run.enclosing = found;
            }
        }
        if (found != PLAIN) {
            return found;
        }
        Iterator<RuntimeSettings> installed = INSTALLED.iterator();
        return installed.hasNext() ? installed.next() : PLAIN;
    }

    private static @Nullable RuntimeSettings knownAt(Scope scope) {
        Run run = scope.run;
        if (run == null) {
            return null;
        }
        return run.enclosing != null ? run.enclosing : run.environment();
    }
}
