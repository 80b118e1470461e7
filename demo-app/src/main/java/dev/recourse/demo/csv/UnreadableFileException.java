package dev.recourse.demo.csv;

/** The file as a whole cannot be read as a table of airports. The message is one line: the cause, then the remedy. */
public final class UnreadableFileException extends RuntimeException {

    UnreadableFileException(String message) {
        super(message);
    }

    UnreadableFileException(String message, Exception cause) {
        super(message, cause);
    }
}
