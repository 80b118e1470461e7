package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Throwables;
import dev.recourse.internal.util.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/** What the runtime logs of its own accord. All of it is masked, and no text can forge a line. */
public final class Log {
    private static final Logger LOGGER = LoggerFactory.getLogger("dev.recourse");

    private Log() {}

    /** The text of a condition, fit for a log: masked, cut and on one line. */
    public static String text(Object condition) {
        return UnwoundCalls.secretsOf(condition).line(Texts.of(condition));
    }

    /** An exiting handler without a method of its own has taken an error. */
    public static void recovered(String where, Throwable error) {
        ended(where, "recovered from", error);
    }

    /** An observer without a method of its own has seen an error leave. */
    public static void failed(String where, Throwable error) {
        ended(where, "failed with", error);
    }

    private static void ended(String where, String how, Throwable error) {
        if (LOGGER.isWarnEnabled()) {
            safely(() -> {
                Secrets secrets = UnwoundCalls.secretsOf(error);
                LogEntry.brief(Signal.thrown(error), secrets)
                        .publish(LOGGER.atWarn())
                        .setCause(Throwables.forLog(error, secrets))
                        .log("{} {} {}", where, how, Throwables.headline(error, secrets));
            });
        }
    }

    /** The step {@code log} of a policy. Inside a logging scope it is that scope's entry, with context and dump. */
    public static void byPolicy(String policy, Signal signal) {
        LogScope logging = ScopeStack.innermost(LogScope.class);
        Level level = signal.isError() || signal.isWarning() ? Level.WARN : Level.INFO;
        if (logging != null) {
            logging.handle(signal);
        } else if (LoggedErrors.claim(signal) && LOGGER.isEnabledForLevel(level)) {
            safely(() -> {
                LogEntry entry = LogEntry.brief(signal, UnwoundCalls.secretsOf(signal.condition()));
                entry.publish(at(level)).log("Policy {}: {}", policy, entry.headline());
            });
        }
    }

    public static void unhandled(Signal signal) {
        Level level = signal.isWarning() ? Level.WARN : Level.INFO;
        if (LoggedErrors.claim(signal) && LOGGER.isEnabledForLevel(level)) {
            LogEntry entry = LogEntry.brief(signal, UnwoundCalls.secretsOf(signal.condition()));
            entry.publish(at(level)).log("{}", entry.message());
        }
    }

    static void batch(String report) {
        LOGGER.warn("{}", report);
    }

    /** A failure that can reach no caller. */
    public static void lost(Throwable failure) {
        safely(() -> {
            Secrets secrets = UnwoundCalls.secretsOf(failure);
            LOGGER.error(
                    "A failure could not be passed on: {}",
                    secrets.line(Texts.of(failure)),
                    Throwables.forLog(failure, secrets));
        });
    }

    /** A condition whose handler was cut short. */
    public static void dropped(Object condition) {
        LOGGER.warn("A condition could not be passed on: {}", text(condition));
    }

    /** Starts an entry. What goes into it must be masked already. */
    public static LoggingEventBuilder at(Level level) {
        return LOGGER.atLevel(level);
    }

    /** Writes about a condition. Whatever goes wrong with that must not take the condition's place. */
    static void safely(Runnable writing) {
        try {
            writing.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            // Its message has not been masked.
            LOGGER.error("A condition could not be logged: {}", e.getClass().getName());
        }
    }
}
