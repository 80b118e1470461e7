package dev.recourse;

import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The errors of a deferring block. The message counts them and lists the first 20. */
public final class DeferredErrorsException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 20;

    /** The errors, in order. */
    private final Exception[] errors;

    /** Whether there may have been more. */
    private final boolean truncated;

    private final transient @Nullable List<Occurrence> occurrences;
    private final transient @Nullable Object value;

    /**
     * Reports errors together.
     *
     * @param occurrences of exceptions only
     */
    public DeferredErrorsException(List<Occurrence> occurrences, @Nullable Object value, boolean truncated) {
        super(Texts.list(
                occurrences.size(),
                "error",
                occurrences.stream().limit(SHOWN).map(Occurrence::message).toList()));
        this.occurrences = List.copyOf(occurrences);
        this.errors =
                occurrences.stream().map(each -> (Exception) each.condition()).toArray(Exception[]::new);
        this.value = value;
        this.truncated = truncated;
    }

    /** The errors, in the order deferred. */
    public List<Exception> errors() {
        return List.of(errors);
    }

    /** The errors with their places and times. After deserialization, the times are those of this call. */
    public List<Occurrence> occurrences() {
        return occurrences != null
                ? occurrences
                : Stream.of(errors)
                        .map(error -> Outcome.failed(error).occurrences().get(0))
                        .toList();
    }

    /** What the block returned; null if it did not reach its end. */
    public @Nullable Object value() {
        return value;
    }

    /** Whether a block was stopped at its limit, so that there may be more errors than these. */
    public boolean truncated() {
        return truncated;
    }
}
