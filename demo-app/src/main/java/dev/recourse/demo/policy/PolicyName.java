package dev.recourse.demo.policy;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The policies that a user can pick. What each one does stands in application.yml. */
public enum PolicyName {
    LENIENT,
    COLLECT,
    STRICT,
    ASK,
    PARK;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
