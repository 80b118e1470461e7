package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.transaction.UnexpectedRollbackException;

/** MariaDB answers a deadlock by rolling back the whole transaction, and silently begins another. */
class DeadlockTest {
    private static void fiveRows(App app, Imports.Writer writer) throws Exception {
        AtomicBoolean lost = new AtomicBoolean();
        for (int row = 1; row <= 5; row++) {
            int code = row;
            writer.write(() -> {
                app.insert(code);
                if (code == 3 && !lost.getAndSet(true)) {
                    Rival.winAgainst(app.database, code, app::insert);
                }
            });
        }
    }

    static Stream<Arguments> ways() {
        return Stream.of(WayToRecover.values())
                .flatMap(way -> Stream.of(Arguments.of(way, false), Arguments.of(way, true)));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void recoveringFromItThrowsAndCommitsNothing(WayToRecover way, boolean nested) {
        App app = Stack.MARIADB_JDBC.app();

        assertThatThrownBy(() -> app.calls.inTransaction(() ->
                        fiveRows(app, row -> way.form.run(app.calls, nested ? () -> app.calls.nested(row) : row))))
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasMessageContainingAll("the database undid all of it", "Deadlock", "propagation REQUIRES_NEW, or")
                .cause()
                .isInstanceOf(PessimisticLockingFailureException.class);
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB_JDBC", "MARIADB_HIBERNATE"})
    void theDeadlockOfAnInnerTransactionLeavesTheOuterOneAlone(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.inTransaction(() -> fiveRows(app, row -> app.calls.retried(() -> app.calls.apart(row))));

        assertThat(app.stored()).containsExactly(1, 2, 3, 4, 5);
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB_JDBC", "MARIADB_HIBERNATE"})
    void aRetryOutsideTheTransactionStoresEverything(Stack stack) throws Exception {
        App app = stack.app();
        AtomicBoolean lost = new AtomicBoolean();
        app.calls.retriedInTransaction(() -> {
            app.insert(1);
            if (!lost.getAndSet(true)) {
                Rival.winAgainst(app.database, 1, app::insert);
            }
            app.insert(2);
        });

        assertThat(app.stored()).containsExactly(1, 2);
    }

    @Test
    void aLockWaitTimeOutUndoesOnlyItsStatement() throws Exception {
        App app = Stack.MARIADB_JDBC.app();
        try (Connection rival = app.database.connect();
                Statement statement = rival.createStatement()) {
            rival.setAutoCommit(false);
            statement.execute("insert into item (code) values (2)");
            app.calls.importing(() -> {
                app.insert(1);
                app.calls.restartable(() -> app.jdbc.update(
                        "set statement innodb_lock_wait_timeout = 0 for insert into item (code) values (2)"));
            });
            rival.rollback();
        }

        assertThat(app.stored()).containsExactly(1);
    }

    /** MySQL's driver does not name the connection, so the error's stack must tell whose it is. */
    @Test
    void aDeadlockThatNamesNoConnectionBelongsToTheTransactionThatItAroseIn() throws Exception {
        App app = Stack.MARIADB_JDBC.app();
        Work deadlock = () -> {
            throw new IllegalStateException(new SQLException("Deadlock", "40001", 1213));
        };

        app.calls.importing(() -> app.calls.restartableApart(deadlock));
        assertThatThrownBy(() -> app.calls.importing(() -> {
                    app.calls.restartableApart(deadlock);
                    app.calls.restartable(deadlock);
                }))
                .isInstanceOf(UnexpectedRollbackException.class);
    }

    @Test
    void onPostgresASavepointUndoesASerializationFailure() throws Exception {
        App app = Stack.JDBC.app();
        app.calls.importing(() -> {
            app.insert(1);
            app.calls.restartableNested(() -> app.jdbc.execute("do $$ begin raise serialization_failure; end $$"));
        });

        assertThat(app.stored()).containsExactly(1);
    }
}
