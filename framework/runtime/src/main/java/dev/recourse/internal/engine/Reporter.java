package dev.recourse.internal.engine;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What the engine needs of diagnostics. They plug in as a service, so that the engine does not depend on them. */
public interface Reporter {
    Reporter INSTANCE = ServiceLoader.load(Reporter.class, Reporter.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                    () -> new IllegalStateException(
                            "The files under META-INF/services of recourse-runtime are missing. Keep them when you repackage it."));

    /** Logs a failure that can reach no caller. */
    void lost(Throwable failure);

    /** Logs a condition whose handler was cut short. */
    void dropped(Object condition);

    /** Logs the failure of code that must not affect the call. */
    void failed(String where, Throwable failure);

    /** Logs a warning or message that nobody has muffled. */
    void unhandled(Signal signal);

    /** Keeps such a warning for a report when this scope ends; false if it has ended. */
    boolean batch(Signal signal, Scope outermost);

    /** Asks the debugger about an error that nobody has handled; null if there is none, or it declines. */
    @Nullable
    Verdict debug(Signal signal);

    /** A failure is leaving a scope, whose call's arguments may be needed later. */
    void leaving(ScopeStack stack, Scope scope, Failure failure);

    /** The first advised method that an error has left on its way here; null if it has left none. */
    @Nullable
    String firstMethodLeft(Object error);
}
