package dev.recourse.spring.internal.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import dev.recourse.Condition;
import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.integration.PostponedSignals;
import dev.recourse.spring.LogMessage;
import dev.recourse.spring.LogWarning;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.helpers.FormattingTuple;
import org.slf4j.helpers.MessageFormatter;

/** Signals log calls before Logback makes events of them. All installations share it, so that none signals twice. */
public final class LogFilter extends TurboFilter {
    private static final LogFilter FILTER = new LogFilter();
    private static final Restorer RESTORER = new Restorer();
    private static final List<Installation> INSTALLED = new CopyOnWriteArrayList<>();

    /** Not a record: closing one twice must not remove an equal one. */
    private static final class Installation {
        private final List<String> loggers;
        private final BooleanSupplier applies;

        Installation(List<String> loggers, BooleanSupplier applies) {
            this.loggers = loggers;
            this.applies = applies;
        }

        boolean takes(String name) {
            return loggers.stream().anyMatch(chosen -> isWithin(name, chosen)) && applies.getAsBoolean();
        }
    }

    private LogFilter() {}

    /** Bridges these loggers wherever the condition holds, and returns what undoes that. */
    public static Runnable install(List<String> loggers, BooleanSupplier applies) {
        for (String name : loggers) {
            if (name.isBlank() || name.contains("*")) {
                throw new IllegalArgumentException("\"" + name + "\" is not the name of a logger."
                        + " Write a package or class, such as com.acme, or ROOT for all loggers.");
            }
        }
        var installation = new Installation(List.copyOf(loggers), applies);
        if (!loggers.isEmpty()) {
            if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext)) {
                throw new IllegalStateException("Log calls can be bridged only from Logback, but SLF4J uses "
                        + LoggerFactory.getILoggerFactory().getClass().getName()
                        + ". Remove that provider, or the bridge.");
            }
            INSTALLED.add(installation);
        }
        attach();
        return () -> {
            INSTALLED.remove(installation);
            attach();
        };
    }

    /** Leaves the filter in Logback exactly if it has work to do. */
    private static synchronized void attach() {
        if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
            return;
        }
        if (INSTALLED.isEmpty()) {
            context.getTurboFilterList().remove(FILTER);
            context.removeListener(RESTORER);
            return;
        }
        FILTER.start();
        context.getTurboFilterList().addIfAbsent(FILTER);
        if (!context.getCopyOfListenerList().contains(RESTORER)) {
            context.addListener(RESTORER);
        }
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        // With none of these it is only a question, such as isWarnEnabled.
        if ((format == null && arguments == null && thrown == null) || !isBridged(logger, level)) {
            return FilterReply.NEUTRAL;
        }
        try {
            FormattingTuple text = thrown == null
                    ? MessageFormatter.arrayFormat(format, arguments)
                    : MessageFormatter.arrayFormat(format, arguments, thrown);
            Throwable cause = thrown == null ? text.getThrowable() : thrown;
            String message =
                    text.getMessage() != null ? text.getMessage() : cause == null ? "null" : ConditionTexts.raw(cause);
            Condition condition = level == Level.WARN
                    ? new LogWarning(logger.getName(), message, cause)
                    : new LogMessage(logger.getName(), message, cause);
            return PostponedSignals.isToBeLogged(condition) ? FilterReply.NEUTRAL : FilterReply.DENY;
        } catch (RuntimeException e) {
            ConditionTexts.logFailure("The Logback bridge", e);
            return FilterReply.NEUTRAL;
        }
    }

    private static boolean isBridged(Logger logger, Level level) {
        String name = logger.getName();
        return (level == Level.WARN || level == Level.INFO)
                && level.isGreaterOrEqual(logger.getEffectiveLevel())
                && PostponedSignals.isPossible()
                // Recourse logs conditions there, and they must not come back as new ones.
                && !name.equals("dev.recourse")
                && INSTALLED.stream().anyMatch(installation -> installation.takes(name));
    }

    private static boolean isWithin(String name, String chosen) {
        return chosen.equalsIgnoreCase(Logger.ROOT_LOGGER_NAME)
                || (name.startsWith(chosen)
                        && (name.length() == chosen.length() || ".$".indexOf(name.charAt(chosen.length())) >= 0));
    }

    /** Logback drops its filters when it reloads its configuration. */
    private static final class Restorer implements LoggerContextListener {
        @Override
        public boolean isResetResistant() {
            return true;
        }

        @Override
        public void onReset(LoggerContext context) {
            attach();
        }

        @Override
        public void onStart(LoggerContext context) {}

        @Override
        public void onStop(LoggerContext context) {}

        @Override
        public void onLevelChange(Logger logger, Level level) {}
    }
}
