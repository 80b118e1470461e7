package dev.recourse;

import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Throttles;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Signals a warning or message only once for an id, or at most once in a period, across all threads. It is immutable.
 *
 * <p>The 10,000 ids used most recently are remembered. One that has been forgotten signals again.
 */
public final class Once {
    private static final Throttles THROTTLES = new Throttles();

    private final String id;
    private final @Nullable Duration period;

    private Once(String id, @Nullable Duration period) {
        this.id = Objects.requireNonNull(id, "id");
        this.period = period;
    }

    /** Once for this id, while the JVM runs. */
    public static Once ever(String id) {
        return new Once(id, null);
    }

    /** At most once in each period for this id. The period starts when a condition is signalled. */
    public static Once per(Duration period, String id) {
        if (period.isNegative()) {
            throw SetupMistakes.illegalArgument("period must not be negative, but is " + period + ".");
        }
        return new Once(id, period);
    }

    /** Lets this id signal again, as a test may need. */
    public static void reset(String id) {
        THROTTLES.forget(Objects.requireNonNull(id, "id"));
    }

    /** As {@link Conditions#warn(Warning)}, if it is due. */
    public void warn(Warning warning) {
        Objects.requireNonNull(warning, "warning");
        if (isDue()) {
            Conditions.warn(warning);
        }
    }

    /** As {@link Conditions#warn(String)}, if it is due. */
    public void warn(String message) {
        warn(Warning.of(message));
    }

    /** As {@link Conditions#inform(Message)}, if it is due. */
    public void inform(Message message) {
        Objects.requireNonNull(message, "message");
        if (isDue()) {
            Conditions.inform(message);
        }
    }

    /** As {@link Conditions#inform(String)}, if it is due. */
    public void inform(String message) {
        inform(Message.of(message));
    }

    private boolean isDue() {
        return THROTTLES.of(id).admit(period);
    }
}
