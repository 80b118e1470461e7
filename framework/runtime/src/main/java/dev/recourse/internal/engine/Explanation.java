package dev.recourse.internal.engine;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Never thrown: as a suppressed exception, it tells the reader more about an error that must stay the same object. */
public final class Explanation extends RuntimeException implements Suppression.Remark {
    private static final long serialVersionUID = 1L;

    private Explanation(String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
    }

    public static void attach(Throwable error, String message) {
        attach(error, message, null);
    }

    /** Does nothing if the error has this explanation already. */
    public static void attach(Throwable error, String message, @Nullable Throwable cause) {
        if (Stream.of(error.getSuppressed())
                .noneMatch(note -> note instanceof Explanation && message.equals(note.getMessage()))) {
            Suppression.attach(error, new Explanation(message, cause));
        }
    }
}
