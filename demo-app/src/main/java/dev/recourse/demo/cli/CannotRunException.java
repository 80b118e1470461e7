package dev.recourse.demo.cli;

import org.jspecify.annotations.Nullable;

/** A command cannot be carried out as it was given. The message is all that the user sees. */
final class CannotRunException extends RuntimeException {

    CannotRunException(String message, @Nullable Exception cause) {
        super(message, cause);
    }
}
