package dev.recourse.internal.engine;

import dev.recourse.internal.util.SetupMistakes;
import java.util.concurrent.CancellationException;

/** Which conditions a handler's type takes. */
public final class Matching {
    // Finding the environment costs more than a match, so it is not tried unless an application has such errors.
    private static volatile boolean anyNamedOnly;

    private Matching() {}

    /** Announces an environment with {@link RuntimeSettings#onlyWhenNamed} errors. */
    public static void expectNamedOnly() {
        anyNamedOnly = true;
    }

    private static boolean isNamedOnly(Class<?> type) {
        return anyNamedOnly
                && Throwable.class.isAssignableFrom(type)
                && SettingsLocator.current().onlyWhenNamed().stream().anyMatch(listed -> listed.isAssignableFrom(type));
    }

    /** As {@link #observes}, but a type that stands for all errors does not take a mistake in the set-up. */
    public static boolean matches(Class<?> type, Object condition) {
        return condition.getClass() == type
                || (observes(type, condition) && !(standsForAllErrors(type) && SetupMistakes.include(condition)));
    }

    public static boolean standsForAllErrors(Class<?> type) {
        return type == Exception.class
                || type == RuntimeException.class
                || type == Throwable.class
                || type == Object.class;
    }

    /** As {@code instanceof}, but a broad type does not take an {@link Error}, an interrupt or a cancellation. */
    public static boolean observes(Class<?> type, Object condition) {
        return condition.getClass() == type
                || (type.isInstance(condition) && (!mustBeNamed(condition) || names(type) || isNamedOnly(type)));
    }

    /** Whether only a handler that names it may take this condition. */
    public static boolean mustBeNamed(Object condition) {
        return condition instanceof Error
                || condition instanceof InterruptedException
                || condition instanceof CancellationException
                || isNamedOnly(condition.getClass());
    }

    /** Whether this type names such conditions. */
    public static boolean names(Class<?> type) {
        return Error.class.isAssignableFrom(type)
                || InterruptedException.class.isAssignableFrom(type)
                || CancellationException.class.isAssignableFrom(type);
    }
}
