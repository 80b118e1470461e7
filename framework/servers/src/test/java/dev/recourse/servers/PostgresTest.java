package dev.recourse.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import org.junit.jupiter.api.Test;

class PostgresTest {
    /** The other tests use it only on a machine without PostgreSQL. */
    @Test
    void theEmbeddedServerRuns() throws Exception {
        try (Connection connection = Postgres.embedded("off").sibling().connect()) {
            assertThat(connection.getMetaData().getDatabaseProductName()).isEqualTo("PostgreSQL");
        }
    }
}
