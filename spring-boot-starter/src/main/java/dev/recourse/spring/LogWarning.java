package dev.recourse.spring;

import dev.recourse.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code log.warn}, as {@link LogbackBridge} signals it.
 *
 * @param logger the name of the logger
 * @param message the text with its arguments filled in
 * @param thrown the throwable that was logged with it, if any
 */
public record LogWarning(
        String logger, String message, @Nullable Throwable thrown) implements Warning {}
