package dev.recourse.spring.internal.parking;

import dev.recourse.internal.integration.ConditionTexts;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A transaction on a connection of its own. Without one, a pool that does not commit by itself would lose a write. */
final class OwnTransaction implements AutoCloseable {
    private final Connection connection;
    private boolean autoCommit;

    private OwnTransaction(Connection connection) {
        this.connection = connection;
    }

    static OwnTransaction begin(DataSource dataSource) {
        OwnTransaction own;
        try {
            own = new OwnTransaction(dataSource.getConnection());
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("There is no connection to the table of parked calls", e);
        }
        try {
            own.autoCommit = own.connection.getAutoCommit();
            own.connection.setAutoCommit(false);
            return own;
        } catch (SQLException e) {
            own.close();
            throw new UncategorizedSQLException("Beginning a transaction", null, e);
        }
    }

    JdbcTemplate jdbc() {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    void commit() {
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Committing", null, e);
        }
    }

    /** Rolls back what is not committed. */
    @Override
    public void close() {
        try (connection) {
            connection.rollback();
            connection.setAutoCommit(autoCommit);
        } catch (SQLException e) {
            ConditionTexts.logFailure("Closing a connection for parked calls", e);
        }
    }
}
