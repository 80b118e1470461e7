package dev.recourse.spring;

import dev.recourse.Warning;
import dev.recourse.internal.integration.ConditionTexts;
import java.sql.SQLWarning;

/**
 * A warning from a JDBC driver, signalled if {@code recourse.bridges.jdbc.enabled} is true.
 *
 * @param sqlWarning the driver's own, with its SQL state and vendor code
 */
public record JdbcWarning(SQLWarning sqlWarning) implements Warning {
    /** The driver's text. */
    @Override
    public String message() {
        return ConditionTexts.raw(sqlWarning);
    }
}
