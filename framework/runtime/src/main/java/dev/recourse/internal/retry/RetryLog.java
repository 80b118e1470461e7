package dev.recourse.internal.retry;

import dev.recourse.internal.engine.Listeners;
import dev.recourse.internal.engine.Run;
import dev.recourse.spi.RetryEvent;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells listeners and the debug log what a retry does. A line has no message of an error, so there is nothing to mask. */
final class RetryLog {
    private static final Logger LOGGER = LoggerFactory.getLogger("dev.recourse.retry");

    private record Event(
            int attempt,
            Duration delay,
            Optional<Throwable> error,
            @Nullable String method) implements RetryEvent {}

    private RetryLog() {}

    static void retrying(Run call, int attempt, Duration delay, @Nullable Throwable error) {
        if (LOGGER.isDebugEnabled()) {
            LOGGER.debug(
                    "{}: attempt {} {}; the next is in {} ms",
                    nameOf(call),
                    attempt,
                    error == null
                            ? "gave a result that asks for another"
                            : "failed with " + error.getClass().getName(),
                    delay.toMillis());
        }
        Listeners.retrying(new Event(attempt, delay, Optional.ofNullable(error), call.methodName()));
    }

    static void ended(Run call, int attempt, String reason) {
        LOGGER.debug("{}: attempt {} was the last, because {}", nameOf(call), attempt, reason);
    }

    private static String nameOf(Run call) {
        return Objects.requireNonNullElse(call.methodName(), "A block");
    }
}
