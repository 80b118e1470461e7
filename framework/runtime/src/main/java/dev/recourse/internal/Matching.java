package dev.recourse.internal;

import java.util.concurrent.CancellationException;

/** Which conditions a handler's type takes. */
public final class Matching {
    private Matching() {}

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
        return condition.getClass() == type || (type.isInstance(condition) && (!mustBeNamed(condition) || names(type)));
    }

    /** Whether only a handler that names it may take this condition. */
    public static boolean mustBeNamed(Object condition) {
        return condition instanceof Error
                || condition instanceof InterruptedException
                || condition instanceof CancellationException;
    }

    /** Whether this type names such conditions. */
    public static boolean names(Class<?> type) {
        return Error.class.isAssignableFrom(type)
                || InterruptedException.class.isAssignableFrom(type)
                || CancellationException.class.isAssignableFrom(type);
    }
}
