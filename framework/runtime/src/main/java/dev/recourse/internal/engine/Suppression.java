package dev.recourse.internal.engine;

import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.Interrupts;

/** Keeps a failure that another takes the place of. */
public final class Suppression {
    // An exception that is thrown again and again must not collect others for ever.
    private static final int MOST = 100;

    /** Marks a suppressed exception that only says more about another. */
    public interface Remark {}

    private Suppression() {}

    /** Adds one failure to another as suppressed, unless it can be found there already. Logs it where that fails. */
    public static void attach(Throwable carrier, Throwable other) {
        if (Causes.include(carrier, other)) {
            return;
        }
        Interrupts.keep(other);
        Throwable[] before = carrier.getSuppressed();
        for (Throwable suppressed : before) {
            if (suppressed == other) {
                return;
            }
        }
        if (!(carrier instanceof Unwinding) && before.length < MOST) {
            carrier.addSuppressed(other);
        }
        // An exception can be made with suppression turned off.
        if (carrier.getSuppressed().length == before.length && !isNote(other)) {
            Reporter.INSTANCE.lost(other);
        }
    }

    /** Whether it only says more about another exception, and is no failure that could be lost. */
    public static boolean isNote(Throwable suppressed) {
        return suppressed instanceof Remark;
    }
}
