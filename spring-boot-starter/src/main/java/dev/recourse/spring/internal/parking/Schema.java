package dev.recourse.spring.internal.parking;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.internal.integration.ConditionTexts;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.datasource.init.ScriptException;

/** Creates the table where that is wanted, and says at start-up if it is missing. */
final class Schema {
    private static final String SCRIPTS = "dev/recourse/spring/parking/schema-";
    private static final List<String> VENDORS = List.of("postgresql", "mariadb", "h2");

    private record Server(String product, String url) {
        String vendor() {
            return product.toLowerCase(Locale.ROOT);
        }

        String script() {
            return SCRIPTS + vendor() + ".sql";
        }
    }

    private Schema() {}

    static void prepare(DataSource dataSource, ParkingProperties.Initialization mode) {
        JdbcTemplate jdbc = new JdbcTemplate(dataSource);
        Server server;
        try {
            server = Objects.requireNonNull(jdbc.execute((ConnectionCallback<Server>) connection -> new Server(
                    connection.getMetaData().getDatabaseProductName(),
                    String.valueOf(connection.getMetaData().getURL()))));
        } catch (CannotGetJdbcConnectionException e) {
            if (mode == ParkingProperties.Initialization.ALWAYS) {
                throw e;
            }
            // The application may be meant to start without its database.
            ConditionTexts.logFailure("Looking for the table of parked calls", e);
            return;
        }
        if (exists(jdbc)) {
            return;
        }
        boolean shipped = VENDORS.contains(server.vendor());
        boolean wanted = mode == ParkingProperties.Initialization.ALWAYS
                || (mode == ParkingProperties.Initialization.EMBEDDED
                        && server.url().startsWith("jdbc:h2:mem:"));
        if (!shipped || !wanted) {
            throw new MistakesException(List.of(
                    new Mistake("@Parkable needs the table recourse_parked_call, which the database does not have.\n"
                            + (shipped
                                    ? "Add the script classpath:" + server.script()
                                            + " to your migrations, or set recourse.parking.initialize-schema=always."
                                    : "There is no script for " + server.product() + ". Adapt classpath:" + SCRIPTS
                                            + "postgresql.sql in your migrations."))));
        }
        try {
            new ResourceDatabasePopulator(new ClassPathResource(server.script(), Schema.class.getClassLoader()))
                    .execute(dataSource);
        } catch (ScriptException e) {
            // Another instance may be creating it too.
            if (!exists(jdbc)) {
                throw e;
            }
        }
    }

    private static boolean exists(JdbcTemplate jdbc) {
        try {
            jdbc.queryForList("select id from recourse_parked_call where id = 0");
            return true;
        } catch (BadSqlGrammarException e) {
            return false;
        }
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            hints.resources().registerPattern(SCRIPTS + "*.sql");
        }
    }
}
