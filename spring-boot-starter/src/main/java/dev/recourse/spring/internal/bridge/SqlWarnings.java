package dev.recourse.spring.internal.bridge;

import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.integration.PostponedSignals;
import dev.recourse.spring.JdbcWarning;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a driver's warnings, each once. It clears none, since the application and JdbcTemplate may read them too. */
final class SqlWarnings {
    private static final int MOST = 1_000;

    /** The {@code getWarnings} of a connection or statement. */
    interface Source {
        @Nullable
        SQLWarning first() throws SQLException;
    }

    // One data source may wrap another, and a statement is read again as it closes. Throwables compare by identity.
    private final Set<SQLWarning> seen = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Those not read before. Outside a scope there are none, and the driver is not asked. */
    List<JdbcWarning> take(Source source) {
        if (!PostponedSignals.isPossible()) {
            return List.of();
        }
        List<JdbcWarning> fresh = new ArrayList<>();
        try {
            SQLWarning warning = source.first();
            for (int i = 0; warning != null && i < MOST; i++, warning = warning.getNextWarning()) {
                if (seen.add(warning)) {
                    fresh.add(new JdbcWarning(warning));
                }
            }
        } catch (SQLException | RuntimeException e) {
            // The work itself has succeeded, and must not seem to have failed.
            ConditionTexts.logFailure("Reading SQL warnings", e);
        }
        return fresh;
    }
}
