package dev.recourse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A condition as it was logged. It holds only masked text, never the condition itself. Do not implement this. */
public interface LoggedCondition {
    /** When it was logged. */
    Instant time();

    /** How it was signalled. */
    Severity severity();

    /** The name of its class. */
    String type();

    /** Its text, masked and cut, on one line. */
    String message();

    /** The contexts of the logging scopes around it, outermost first. */
    List<String> context();

    /** The application's frames, innermost first. Only logging scopes and policies take them. */
    List<StackTraceElement> calls();

    /** The name of the thread that signalled it. */
    String thread();

    /** The dump that it wrote. The file may since have made room for newer ones. */
    Optional<Path> dump();
}
