package dev.recourse.demo.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * A condition as it is reported.
 *
 * @param line where the row starts, or 0 for a guess, which is about the whole file
 */
public record Finding(Severity severity, String kind, long line, String message) {

    /** How much a finding matters, most first. */
    public enum Severity {
        ERROR,
        GUESS,
        WARNING,
        MESSAGE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
