package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.util.Causes;
import io.r2dbc.spi.R2dbcException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.util.ClassUtils;

/** Reads the SQLState of JDBC and R2DBC errors, however they are wrapped. */
final class SqlErrors {

    static final int LOCK_WAIT_TIMEOUT = 1205;

    /** MariaDB's and MySQL's codes for a deadlock, a full lock table, and a row that has changed since the snapshot. */
    static final Set<Integer> MYSQL_ROLLBACKS = Set.of(1213, 1206, 1020);

    private static final boolean R2DBC =
            ClassUtils.isPresent("io.r2dbc.spi.R2dbcException", SqlErrors.class.getClassLoader());

    /** One error of a driver. The state is empty if it gave none. */
    record Reported(Throwable error, String state, int code) {}

    private SqlErrors() {}

    /** The driver's error among the causes, also one that a failing rollback has replaced; null if there is none. */
    static @Nullable Reported find(Object condition) {
        return reported(Causes.find(original(condition), link -> reported(link) != null));
    }

    /** The error that led to a rollback which then failed; otherwise the condition itself. */
    static Object original(Object condition) {
        if (condition instanceof TransactionSystemException failed) {
            return Objects.requireNonNullElse(failed.getApplicationException(), condition);
        }
        return condition;
    }

    /** Whether PostgreSQL has refused a statement because an earlier one of the transaction failed. */
    static boolean isAborted(Object condition) {
        return hasState(condition, state -> state.equals("25P02"));
    }

    /** Whether the connection was lost, so that nobody knows if a commit took place. */
    static boolean isOutcomeUnknown(Object condition) {
        return hasState(condition, state -> state.startsWith("08") || state.startsWith("57P0") || state.equals("40003"))
                || Causes.any(condition, link -> link instanceof IOException);
    }

    /** The driver's error, if it is one with which some server rolls back the whole transaction; otherwise null. */
    static @Nullable Reported possibleRollback(Object condition) {
        Reported sql = find(condition);
        return sql != null
                        && (sql.state().equals("40001")
                                || sql.code() == LOCK_WAIT_TIMEOUT
                                || MYSQL_ROLLBACKS.contains(sql.code()))
                ? sql
                : null;
    }

    static boolean isMySql(String product) {
        return product.contains("MariaDB") || product.contains("MySQL");
    }

    static boolean isPostgres(String product) {
        return product.contains("PostgreSQL");
    }

    private static boolean hasState(Object condition, Predicate<String> test) {
        return Causes.any(condition, link -> {
            Reported sql = reported(link);
            return sql != null && test.test(sql.state());
        });
    }

    private static @Nullable Reported reported(@Nullable Throwable link) {
        if (link instanceof SQLException sql) {
            return new Reported(sql, Objects.requireNonNullElse(sql.getSQLState(), ""), sql.getErrorCode());
        }
        return R2DBC ? R2dbc.reported(link) : null;
    }

    private static final class R2dbc {
        static @Nullable Reported reported(@Nullable Throwable link) {
            return link instanceof R2dbcException sql
                    ? new Reported(sql, Objects.requireNonNullElse(sql.getSqlState(), ""), sql.getErrorCode())
                    : null;
        }
    }
}
