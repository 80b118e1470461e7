package dev.recourse;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Calling handlers that note what they see and decline. */
final class Watcher {
    final List<String> seen = new CopyOnWriteArrayList<>();

    Handlers named(String name) {
        return Handlers.on(Object.class, condition -> {
            seen.add(name + ":"
                    + (condition instanceof Exception e ? e.getMessage() : ((Condition) condition).message()));
            return Resolution.decline();
        });
    }

    /** Throws without signalling, as code that knows nothing of conditions does. */
    static <X extends Throwable> String fail(X error) throws X {
        throw error;
    }
}
