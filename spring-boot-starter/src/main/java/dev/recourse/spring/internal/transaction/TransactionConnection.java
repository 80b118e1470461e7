package dev.recourse.spring.internal.transaction;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.JdbcTransactionObjectSupport;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Asks the server about the JDBC connection of a transaction, be that begun by JDBC, JPA or Hibernate. No method
 * throws: if the connection is broken, the commit will say so.
 */
final class TransactionConnection {
    private static final Pattern CONNECTION_ID = Pattern.compile("^\\(conn=(\\d+)\\)");

    private final ConnectionHolder holder;

    private TransactionConnection(ConnectionHolder holder) {
        this.holder = holder;
    }

    /** Null if the transaction has no connection that Spring knows of. */
    static @Nullable TransactionConnection of(DefaultTransactionStatus status) {
        return status.hasTransaction()
                        && status.getTransaction() instanceof JdbcTransactionObjectSupport jdbc
                        && jdbc.hasConnectionHolder()
                ? new TransactionConnection(jdbc.getConnectionHolder())
                : null;
    }

    static boolean hasSavepoints(Object manager) {
        return manager instanceof DataSourceTransactionManager jdbc && jdbc.isNestedTransactionAllowed();
    }

    boolean isBoundTo(Object resourceFactory) {
        return TransactionSynchronizationManager.getResource(resourceFactory) == holder;
    }

    void markRollbackOnly() {
        holder.setRollbackOnly();
    }

    boolean isToPostgres() {
        try {
            return SqlErrors.isPostgres(holder.getConnection().getMetaData().getDatabaseProductName());
        } catch (SQLException | RuntimeException e) {
            return false;
        }
    }

    boolean isSuspended() {
        return !TransactionSynchronizationManager.getResourceMap().containsValue(holder);
    }

    /** Whether the server would answer a commit with a rollback, which PostgreSQL's driver does not report. */
    boolean isAborted() {
        try {
            // The one statement that is the same on every server. It ends with the transaction.
            holder.getConnection().setSavepoint();
            return false;
        } catch (SQLException | RuntimeException e) {
            return SqlErrors.isAborted(e);
        }
    }

    /**
     * Whether the server has rolled back this transaction with that error. The connection does not show it, since its
     * next statement begins a new one.
     *
     * @param fromInnerTransaction whether the error's stack shows that it arose in another transaction
     */
    boolean wasUndoneBy(SqlErrors.Reported sql, boolean fromInnerTransaction) {
        try {
            String product = holder.getConnection().getMetaData().getDatabaseProductName();
            if (!SqlErrors.isMySql(product)) {
                // PostgreSQL only aborts, and a savepoint can undo that.
                return !SqlErrors.isPostgres(product) && sql.state().equals("40001") && !fromInnerTransaction;
            }
            // MariaDB's driver names the connection in each message.
            Matcher id = CONNECTION_ID.matcher(String.valueOf(sql.error().getMessage()));
            boolean ours = id.find() ? id.group(1).equals(select("connection_id()")) : !fromInnerTransaction;
            return ours
                    && (sql.code() == SqlErrors.LOCK_WAIT_TIMEOUT
                            ? "1".equals(select("@@innodb_rollback_on_timeout"))
                            : SqlErrors.MYSQL_ROLLBACKS.contains(sql.code()));
        } catch (SQLException | RuntimeException e) {
            return !fromInnerTransaction;
        }
    }

    private @Nullable String select(String expression) throws SQLException {
        try (Statement statement = holder.getConnection().createStatement();
                ResultSet row = statement.executeQuery("select " + expression)) {
            return row.next() ? row.getString(1) : null;
        }
    }
}
