package dev.recourse.internal;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** What the runtime logs of its own accord. */
public final class Log {
    private static final Logger LOGGER = LoggerFactory.getLogger("dev.recourse");

    private Log() {}

    /** The text of a condition, fit for a log. */
    public static String text(Object condition) {
        return Texts.oneLine(Texts.of(condition));
    }

    /** An exiting handler without a method of its own has taken an error. */
    public static void recovered(String where, Throwable error) {
        if (LOGGER.isWarnEnabled()) {
            LOGGER.warn("{} recovered from {}: {}", where, error.getClass().getName(), text(error), error);
        }
    }

    /** An observer without a method of its own has seen an error leave. */
    public static void failed(String where, Throwable error) {
        if (LOGGER.isWarnEnabled()) {
            LOGGER.warn("{} failed with {}: {}", where, error.getClass().getName(), text(error), error);
        }
    }

    /** The step {@code log} of a policy. A condition that has been logged is not logged again. */
    public static void byPolicy(String policy, Signal signal) {
        if (!signal.logged) {
            signal.logged = true;
            LOGGER.atLevel(signal.isError() || signal.isWarning() ? Level.WARN : Level.INFO)
                    .setMessage("Policy {}: {}")
                    .addArgument(policy)
                    .addArgument(() ->
                            (signal.isError() ? signal.condition().getClass().getName() + ": " : "")
                                    + text(signal.condition()))
                    .log();
        }
    }

    static void unhandled(Signal signal) {
        if (signal.logged) {
            return;
        }
        if (signal.isWarning()) {
            LOGGER.atWarn()
                    .setMessage("{}")
                    .addArgument(() -> text(signal.condition()))
                    .log();
        } else {
            LOGGER.atInfo()
                    .setMessage("{}")
                    .addArgument(() -> text(signal.condition()))
                    .log();
        }
    }

    static void batch(String report) {
        LOGGER.warn("{}", report);
    }

    /** A failure that can reach no caller. */
    static void lost(Throwable failure) {
        LOGGER.error("A failure could not be passed on: {}", text(failure), failure);
    }

    /** A condition whose handler was cut short. */
    static void dropped(Object condition) {
        LOGGER.warn("A condition could not be passed on: {}", text(condition));
    }
}
