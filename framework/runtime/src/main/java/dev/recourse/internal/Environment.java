package dev.recourse.internal;

import dev.recourse.Handler;
import dev.recourse.UnhandledWarnings;
import java.util.List;

/** The settings of one application. They are asked when a condition needs them, never for a call that succeeds. */
public interface Environment {
    default UnhandledWarnings unhandledWarnings() {
        return UnhandledWarnings.LOG;
    }

    /** The handlers that run after all scoped ones, in order. */
    default List<? extends Handler<Object>> globalHandlers() {
        return List.of();
    }
}
