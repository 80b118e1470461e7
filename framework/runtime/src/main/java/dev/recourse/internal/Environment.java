package dev.recourse.internal;

import dev.recourse.Handler;
import dev.recourse.internal.diagnostics.Settings;
import java.util.List;

/** The settings of one application. They are asked when a condition needs them, never for a call that succeeds. */
public interface Environment {
    default UnhandledWarnings unhandledWarnings() {
        return UnhandledWarnings.LOG;
    }

    default TransactionWatcher transactions() {
        return TransactionWatcher.NONE;
    }

    /** Unlike the rest, this is asked for each call of a method whose result comes later. */
    default AsyncSettings async() {
        return AsyncSettings.DEFAULT;
    }

    /** The errors that, like an interrupt, only a handler that names them takes. Asked only after {@link Matching#expectNamedOnly}. */
    default List<Class<?>> onlyWhenNamed() {
        return List.of();
    }

    /** The handlers that run after all scoped ones, in order. */
    default List<? extends Handler<Object>> globalHandlers() {
        return List.of();
    }

    /** The settings of logging, dumps, the debugger and masking. */
    default Settings diagnostics() {
        return Settings.installed();
    }

    /** Those who hear what became of each condition. They are asked for only after {@link Listeners#expect}. */
    default List<? extends Listener> listeners() {
        return List.of();
    }

    /** The errors to defer in the place of one that stands for several; none for any other. */
    default List<? extends Exception> partsOf(Object error) {
        return List.of();
    }
}
