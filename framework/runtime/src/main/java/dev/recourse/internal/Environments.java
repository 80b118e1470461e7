package dev.recourse.internal;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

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
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent) {
            Environment environment = scope.run == null ? null : scope.run.environment();
            if (environment != null) {
                return environment;
            }
        }
        Iterator<Environment> installed = INSTALLED.iterator();
        return installed.hasNext() ? installed.next() : PLAIN;
    }
}
