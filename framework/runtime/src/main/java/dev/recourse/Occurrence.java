package dev.recourse;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One signalled condition, with its place and time. Do not implement this. */
public interface Occurrence {
    /** The {@link Condition} or {@link Exception} itself. */
    Object condition();

    /** Its text, or the name of its class if it has none. */
    String message();

    /** The first of {@link #calls}; null if there are none. */
    @Nullable
    StackTraceElement call();

    /**
     * The application's frames from the signal point out to the scope that recorded it, without those of proxies,
     * reflection and Recourse. A scope takes stacks for its first 100 conditions; later ones have none, except thrown
     * exceptions, which bring their own.
     */
    List<StackTraceElement> calls();

    /** When it was recorded. */
    Instant time();
}
