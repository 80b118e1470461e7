package dev.recourse.internal.engine;

import dev.recourse.Handler;
import dev.recourse.RetryBudget;
import dev.recourse.spi.ConditionListener;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of one application. They are asked when a condition needs them, never for a call that succeeds. */
public interface RuntimeSettings {
    /** What becomes of a warning that no handler muffles; the values of {@code recourse.warnings.unhandled}. */
    enum UnhandledWarnings {
        /** Nothing, as with R's {@code warn = -1}. */
        IGNORE,
        /** It is logged at once, as with R's {@code warn = 1}. This is the default. */
        LOG,
        /** The first 50 and a count are logged when the outermost scope ends, as with R's {@code warn = 0}. */
        BATCH,
        /** It becomes a {@link WarningException} at the signal point, as with R's {@code warn = 2}. */
        ERROR
    }

    default UnhandledWarnings unhandledWarnings() {
        return UnhandledWarnings.LOG;
    }

    default TransactionWatcher transactions() {
        return TransactionWatcher.NONE;
    }

    /** The object with which a feature is set up in this application; null for the feature's own default. */
    default <T> @Nullable T setUp(Class<T> type) {
        return null;
    }

    /** Makes these the settings of code outside any advised method, and returns what undoes that. */
    default Runnable install() {
        return SettingsLocator.install(this);
    }

    /** Whether these are the settings of the code that is running. */
    default boolean isInForce() {
        return SettingsLocator.current() == this;
    }

    /** The errors that, like an interrupt, only a handler that names them takes. */
    default List<Class<?>> onlyWhenNamed() {
        return List.of();
    }

    /** The handlers that run after all scoped ones, in order. */
    default List<? extends Handler<Object>> globalHandlers() {
        return List.of();
    }

    /** Asked once, at {@link #install}, when the listeners themselves may not exist yet. */
    default boolean hasListeners() {
        return false;
    }

    default List<? extends ConditionListener> listeners() {
        return List.of();
    }

    /** The retry budgets by name. */
    default Map<String, RetryBudget> retryBudgets() {
        return Map.of();
    }

    /** The errors to defer in the place of one that stands for several; none for any other. */
    default List<? extends Exception> partsOf(Object error) {
        return List.of();
    }
}
