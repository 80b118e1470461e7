package dev.recourse.spring;

import dev.recourse.spring.internal.bridge.LogFilter;
import java.util.List;

/**
 * Signals {@code log.warn} as a {@link LogWarning} and {@code log.info} as a {@link LogMessage}, inside a scope. It
 * needs Logback, but no Spring context. In Spring Boot, set {@code recourse.bridges.logback.loggers} instead.
 *
 * <p>A log call never throws. Calling handlers run at once, and an event that they muffle is not logged. An error, a
 * restart or an exiting handler takes effect when the body of the innermost scope ends.
 */
public final class LogbackBridge implements AutoCloseable {
    private final Runnable removal;

    private LogbackBridge(Runnable removal) {
        this.removal = removal;
    }

    /**
     * Bridges these loggers and those below them, on all threads, until the result is closed.
     *
     * @param loggers names such as {@code com.acme}, or {@code ROOT} for all
     * @throws IllegalArgumentException if a name is blank or has a wildcard
     * @throws IllegalStateException if SLF4J does not log through Logback
     */
    public static LogbackBridge install(String... loggers) {
        return new LogbackBridge(LogFilter.install(List.of(loggers), () -> true));
    }

    /** Ends the bridging. Closing again does nothing. */
    @Override
    public void close() {
        removal.run();
    }
}
