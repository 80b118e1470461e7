package dev.recourse.spring;

import dev.recourse.Message;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code log.info}, as {@link LogbackBridge} signals it.
 *
 * @param logger the name of the logger
 * @param message the text with its arguments filled in
 * @param thrown the throwable that was logged with it, if any
 */
public record LogMessage(
        String logger, String message, @Nullable Throwable thrown) implements Message {}
