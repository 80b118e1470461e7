package dev.recourse.internal.util;

import org.jspecify.annotations.Nullable;

/** The interrupt flag is never lost. */
public final class Interrupts {
    private Interrupts() {}

    /** Sets the flag again if this condition, which will not reach the caller, stood for it. */
    public static void keep(@Nullable Object condition) {
        if (condition instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }
}
