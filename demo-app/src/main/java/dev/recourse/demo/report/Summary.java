package dev.recourse.demo.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/**
 * The counts of an import, so far or in the end. They cover every row that was read, rejected or not.
 *
 * @param imported the rows that were stored, which is none until the import is committed
 * @param rejected the rows with an error that was not corrected
 * @param warnings the warnings about rows; guesses about the file are counted apart
 */
public record Summary(
        Status status,
        long rows,
        long imported,
        long rejected,
        long errors,
        long warnings,
        long messages,
        long guesses,
        List<Kind> kinds) {

    /** How an import stands. Unless it is stored, the database is as it was. */
    public enum Status {
        RUNNING,
        STORED,
        REFUSED,
        ABORTED;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** All findings of one kind: how many there are, and the first of them. */
    public record Kind(Finding.Severity severity, String kind, long count, List<Finding> first) {}
}
