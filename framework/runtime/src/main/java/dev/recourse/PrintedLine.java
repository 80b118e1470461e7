package dev.recourse;

import java.util.Objects;

/**
 * A line that a block has printed, as {@link StandardOutput#capture} records it.
 *
 * @param message the line without its line break
 * @param standardError whether it went to standard error rather than to standard output
 */
public record PrintedLine(String message, boolean standardError) implements Message {
    public PrintedLine {
        Objects.requireNonNull(message, "message");
    }
}
