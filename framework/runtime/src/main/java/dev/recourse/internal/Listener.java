package dev.recourse.internal;

import org.jspecify.annotations.Nullable;

/** Hears what became of each condition, once, on the thread that decided it. It cannot change the flow. */
public interface Listener {
    /**
     * The search for a handler has ended. The caller's scopes are out of reach, and what this throws is logged.
     *
     * @param method the innermost advised method in which the condition arose; null if there is none
     */
    void decided(Signal signal, Fate fate, @Nullable String method);
}
