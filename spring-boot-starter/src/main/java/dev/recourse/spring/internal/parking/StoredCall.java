package dev.recourse.spring.internal.parking;

import dev.recourse.DeferredErrorsException;
import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.spring.ParkedCall;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table.
 *
 * @param revision how many edits it has had
 */
record StoredCall(
        long id,
        int format,
        String name,
        State state,
        ArgumentCodec.Stored stored,
        String arguments,
        List<Problem> errors,
        List<Problem> firstErrors,
        int revision,
        List<Edit> edits,
        List<Revision> revisions,
        int replays,
        Instant parkedAt,
        Instant updatedAt)
        implements ParkedCall {
    static final int FORMAT = 1;

    private static final int MOST_ERRORS = 100;

    /** A revision as the table holds it: the time is text, and the arguments are those that were replaced. */
    record Edit(String by, String at, String arguments, String encrypted) {}

    /** The errors that a condition stands for, masked. */
    static List<Problem> problemsOf(@Nullable Object condition) {
        if (condition == null) {
            return List.of(new Problem("", "A restart was taken without a condition."));
        }
        return problemsOfAll(
                condition instanceof DeferredErrorsException deferred ? deferred.errors() : List.of(condition));
    }

    static List<Problem> problemsOfAll(List<?> conditions) {
        return conditions.stream()
                .limit(MOST_ERRORS)
                .map(each -> new Problem(
                        each.getClass().getName(),
                        ConditionTexts.masked(ConditionTexts.raw(each), ConditionTexts.LONGEST, each)))
                .toList();
    }

    /** Refuses a row that a later version has written. */
    StoredCall readable() {
        if (format != FORMAT) {
            throw new IllegalStateException("The parked call " + id + " has format " + format
                    + ", and this version of Recourse knows " + FORMAT + ".");
        }
        return this;
    }

    /** Without the arguments, so that a log line does not give them away. */
    @Override
    public String toString() {
        return "ParkedCall " + id + " of " + name + ", " + state;
    }
}
