package dev.recourse.spring;

import dev.recourse.spring.internal.parking.RunningReplay;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stored calls of the application's {@code @Parkable} methods. It is a bean in an application that has such a
 * method. It checks no permissions, so guard the code that uses it. Do not implement this.
 */
public interface ParkedCalls {
    /** How a replay has ended. */
    enum Result {
        /** The work is done, and the call is marked as replayed. */
        REPLAYED,
        /** The work has failed, or was skipped, deferred or replaced by a fallback. The call waits, with its new errors. */
        FAILED,
        /** The call was not run, because it was replayed or discarded already, or edited just now. */
        NOT_WAITING
    }

    /**
     * The id of the call that this thread is replaying; empty outside a replay. It suits as an idempotency key for
     * effects outside the database.
     */
    static OptionalLong replayedId() {
        return RunningReplay.currentId();
    }

    /** The names of the application's parkable methods. */
    Set<String> names();

    /**
     * One page of calls, oldest first.
     *
     * @param name null for all names
     * @param afterId 0 for the first page, and then the last id of the page before
     * @param limit from 1 to 1,000
     */
    List<ParkedCall> list(@Nullable String name, ParkedCall.State state, long afterId, int limit);

    /** How many calls there are in a state, with this name or, for null, with any. */
    long count(@Nullable String name, ParkedCall.State state);

    /** The call with this id, if there is one. */
    Optional<ParkedCall> get(long id);

    /**
     * Replaces the arguments of a waiting call, and keeps the old ones as a revision. A sensitive argument that is left
     * as {@code "****"} keeps its value.
     *
     * @param arguments a JSON array, as in {@link ParkedCall#arguments}
     * @param by who makes the edit
     * @throws IllegalArgumentException if they do not fit the method's parameters
     * @throws IllegalStateException if the call no longer waits, or has been edited since it was read
     */
    ParkedCall edit(ParkedCall call, String arguments, String by);

    /**
     * Calls the method again, through its bean's proxy, on this thread and so as this user. What advice outside the
     * method's annotations throws, as when access is denied, leaves as it is.
     *
     * @throws NoSuchElementException if there is no such call
     * @throws IllegalStateException inside a transaction, whose rollback would take the outcome with it
     */
    Result replay(long id);

    /** Replays the waiting calls that pass the test, oldest first, and counts the results. For a null name, those of all names. */
    Map<Result, Long> replayAll(@Nullable String name, Predicate<? super ParkedCall> test);

    /** Gives a waiting call up, and tells whether it was waiting. Its row stays until it is purged. */
    boolean discard(long id);

    /** Deletes the calls that were replayed or discarded before this time, and returns how many. It never deletes a waiting one. */
    long purge(Instant before);
}
