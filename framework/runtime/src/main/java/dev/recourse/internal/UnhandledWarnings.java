package dev.recourse.internal;

import dev.recourse.WarningException;

/** What becomes of a warning that no handler muffles; the values of {@code recourse.warnings.unhandled}. */
public enum UnhandledWarnings {
    /** Nothing, as with R's {@code warn = -1}. */
    IGNORE,
    /** It is logged at once, as with R's {@code warn = 1}. This is the default. */
    LOG,
    /** The first 50 and a count are logged when the outermost scope ends, as with R's {@code warn = 0}. */
    BATCH,
    /** It becomes a {@link WarningException} at the signal point, as with R's {@code warn = 2}. */
    ERROR
}
