package dev.recourse.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Environment} in force, so that two applications in one JVM keep their own settings. */
public final class Environments {
    private static final Environment PLAIN = new Environment() {};
    private static final List<Environment> INSTALLED = new CopyOnWriteArrayList<>();

    private Environments() {}

    /** Makes this the environment of code outside any advised method, and returns what undoes that. */
    public static Runnable install(Environment environment) {
        INSTALLED.add(0, environment);
        return () -> INSTALLED.remove(environment);
    }

    /** That of the innermost advised method, or else the one installed last. */
    public static Environment current() {
        Scope top = ScopeStack.top();
        Scope scope = top;
        while (scope != null && knownAt(scope) == null) {
            scope = scope.parent;
        }
        Environment found = Objects.requireNonNullElse(scope == null ? null : knownAt(scope), PLAIN);
        // An exception asks at every block that it leaves, so without these notes the cost would be quadratic. An
        // asynchronous call gets none, since it can be subscribed to from several places.
        for (Scope passed = top; passed != null && passed != scope; passed = passed.parent) {
            if (passed.run != null && !passed.run.isAsync()) {
                passed.run.enclosing = found;
            }
        }
        if (found != PLAIN) {
            return found;
        }
        Iterator<Environment> installed = INSTALLED.iterator();
        return installed.hasNext() ? installed.next() : PLAIN;
    }

    private static @Nullable Environment knownAt(Scope scope) {
        Run run = scope.run;
        if (run == null) {
            return null;
        }
        return run.enclosing != null ? run.enclosing : run.environment();
    }
}
