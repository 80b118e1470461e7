package dev.recourse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error that nobody has handled, as a {@link Debugger} sees it. Its texts are masked. Do not implement this. */
public interface Incident {
    /** The error itself, which is not masked. */
    Exception error();

    /** The error's text, on one line. */
    String message();

    /** The application's frames, innermost first. */
    List<StackTraceElement> calls();

    /** The advised calls that the error has left or is in, innermost first. */
    List<Frame> frames();

    /** The restarts on offer, innermost first, each name once. */
    List<Offer> restarts();

    /** A call of an advised method. */
    interface Frame {
        /** For example {@code PriceService.quote(String)}. */
        String method();

        /** The arguments by name, in order, each cut and on one line. */
        Map<String, String> arguments();
    }

    /** A restart on offer. */
    interface Offer {
        /** The name to give to {@link Resolution#restart}. */
        String name();

        /** The type of its one argument, where that is known. */
        Optional<Class<?>> valueType();

        /**
         * Its argument for what a person has typed; the text itself if the type is not known.
         *
         * @throws IllegalArgumentException if the text cannot be read as a value of that type
         */
        @Nullable
        Object valueOf(String text);

        /** False if it is known to refuse these arguments. */
        boolean accepts(@Nullable Object... arguments);
    }
}
