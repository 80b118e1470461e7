package dev.recourse.internal.engine;

import dev.recourse.Handler;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The handlers that run after all scoped ones: those of the application, then those installed for the whole JVM. */
public final class GlobalHandlers {
    private static final List<Handler<Object>> INSTALLED = new CopyOnWriteArrayList<>();

    private GlobalHandlers() {}

    /** Installs a handler ahead of the earlier ones, and returns what removes it. */
    public static Runnable install(Handler<Object> handler) {
        // An object of its own, so that removing it twice cannot remove another installation of the same handler.
        Handler<Object> installation = condition -> handler.handle(condition);
        INSTALLED.add(0, installation);
        return () -> INSTALLED.remove(installation);
    }

    static @Nullable Verdict handle(Signal signal, RuntimeSettings environment) {
        Verdict verdict = handle(signal, environment.globalHandlers());
        return verdict != null ? verdict : handle(signal, INSTALLED);
    }

    /** Shows them a thrown exception that leaves the outermost scope. */
    public static Failure passing(Failure failure) {
        Signal signal = failure.signal();
        if (handle(signal, SettingsLocator.current()) instanceof Failure decided) {
            Listeners.decided(signal, decided);
            return decided;
        }
        Listeners.defaulted(signal, failure);
        return failure;
    }

    private static @Nullable Verdict handle(Signal signal, List<? extends Handler<Object>> handlers) {
        for (Handler<Object> handler : handlers) {
            Verdict verdict = signal.ask(null, asked -> asked.resolve(handler.handle(asked.condition())));
            if (verdict != null) {
                return verdict;
            }
        }
        return null;
    }
}
