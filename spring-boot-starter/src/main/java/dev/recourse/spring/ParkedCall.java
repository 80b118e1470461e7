package dev.recourse.spring;

import java.time.Instant;
import java.util.List;

/** One stored call of a {@code @Parkable} method, as it was when it was read. Do not implement this. */
public interface ParkedCall {
    /** Where a call stands. */
    enum State {
        /** It waits for a replay. */
        PARKED,
        /** A replay has done its work. */
        REPLAYED,
        /** It was given up. */
        DISCARDED
    }

    /**
     * An error, as text.
     *
     * @param type the name of its class
     * @param message masked, and cut to 2,000 characters
     */
    record Problem(String type, String message) {}

    /**
     * One edit.
     *
     * @param before the arguments that it replaced
     */
    record Revision(String by, Instant at, String before) {}

    /** Later calls have higher ids. */
    long id();

    /** The name in its {@code @Parkable}. */
    String name();

    /** Where it stands. */
    State state();

    /** A JSON array with one element for each parameter. A sensitive one shows as {@code "****"}. */
    String arguments();

    /** The errors of the latest replay that failed, or else those that it was parked for. Deferred errors are listed one by one. */
    List<Problem> errors();

    /** The errors that it was parked for. */
    List<Problem> firstErrors();

    /** Its edits, oldest first. */
    List<Revision> revisions();

    /** How often it has been replayed, with or without success. */
    int replays();

    /** When it was parked. */
    Instant parkedAt();

    /** When it was last edited, replayed or discarded; at first, when it was parked. */
    Instant updatedAt();
}
