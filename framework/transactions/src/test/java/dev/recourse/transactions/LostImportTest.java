package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.transaction.UnexpectedRollbackException;

/** A transaction in which something was recovered either commits or throws. */
class LostImportTest {
    static Stream<Arguments> doomed() {
        return Stream.of(Stack.JDBC, Stack.HIBERNATE, Stack.SPRING_DATA, Stack.MARIADB_HIBERNATE)
                .flatMap(stack -> Stream.of(WayToRecover.values())
                        // With 10 rows, only the last one is bad.
                        .flatMap(way -> Stream.of(Arguments.of(stack, way, 10), Arguments.of(stack, way, 45))));
    }

    @ParameterizedTest
    @MethodSource("doomed")
    void throwsWithTheFirstErrorAndARemedyThatTheManagerHas(Stack stack, WayToRecover way, int rows) {
        App app = stack.app();
        Imports imports = new Imports(app);

        Throwable thrown = catchThrowable(() -> app.calls.inTransaction(() -> {
            app.events.announce("imported");
            imports.rows(rows, row -> way.form.run(app.calls, row));
        }));

        assertThat(thrown)
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasMessageContaining(
                        stack.isJpa() ? "propagation REQUIRES_NEW, or" : "propagation NESTED or REQUIRES_NEW, or");
        assertThat(NestedExceptionUtils.getRootCause(thrown))
                .isSameAs(NestedExceptionUtils.getRootCause(imports.errors.get(0)));
        assertThat(app.stored()).isEmpty();
        assertThat(app.events.heard()).isEmpty();
    }

    @Test
    void anAbortedImportStopsAtTheNextRowWithoutCallingTheRestBad() {
        App app = Stack.JDBC.app();
        Imports imports = new Imports(app);

        assertThatThrownBy(() -> app.calls.importing(() -> imports.rows(100, app.calls::restartable)))
                .hasMessageStartingWith("The transaction " + Calls.class.getName()
                        + ".importing was rolled back, because the database aborted it at DuplicateKeyException: ")
                .hasMessageEndingWith(
                        "\nRecovering from that does not save the transaction. Give the inner method propagation NESTED or REQUIRES_NEW, or recover outside the outermost @Transactional.");
        assertThat(imports.errors).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE", "SPRING_DATA"})
    void theErrorOfTheNextRowLeavesWithTheExplanation(Stack stack) {
        App app = stack.app();
        Imports imports = new Imports(app);
        Handlers first = Handlers.on(
                DataIntegrityViolationException.class,
                e -> imports.errors.size() == 1 ? Resolution.skip() : Resolution.decline());

        Throwable thrown = catchThrowable(() ->
                first.run(() -> app.calls.inTransaction(() -> imports.rows(100, app.calls::restartable))));

        assertThat(thrown).isSameAs(imports.errors.get(1));
        assertThat(thrown.getSuppressed()).singleElement().satisfies(note -> {
            assertThat(note).hasMessageContainingAll("can only roll back", "duplicate key", "REQUIRES_NEW");
            assertThat(note.getCause()).isSameAs(imports.errors.get(0));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aTransactionForEachRowKeepsTheGoodOnes(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.importing(() -> new Imports(app).rows(100, app.calls::restartableApart));

        assertThat(app.stored()).isEqualTo(Imports.GOOD);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "MARIADB_JDBC"})
    void aSavepointForEachRowKeepsTheGoodOnes(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.importing(() -> new Imports(app).rows(100, app.calls::restartableNested));

        assertThat(app.stored()).isEqualTo(Imports.GOOD);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC_AUTOSAVE", "MARIADB_JDBC"})
    void whereAFailedStatementUndoesOnlyItselfTheGoodRowsAreKept(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.importing(() -> new Imports(app).rows(100, app.calls::restartable));

        assertThat(app.stored()).isEqualTo(Imports.GOOD);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE", "SPRING_DATA"})
    void anErrorBeforeTheWriteDoesNoHarm(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.importing(() -> {
            app.insert(1);
            app.calls.restartable(() -> app.insert(Integer.parseInt("two")));
            app.insert(3);
        });

        assertThat(app.stored()).containsExactly(1, 3);
    }

    @Test
    void aSavepointInWhichARecoveryFailedIsRolledBackAlone() throws Exception {
        App app = Stack.JDBC.app();
        app.calls.importing(() -> {
            app.insert(1);
            app.calls.restartableNested(() -> {
                app.insert(2);
                app.calls.recovered(() -> app.insert(-1));
            });
            app.insert(3);
        });

        assertThat(app.stored()).containsExactly(1, 3);
    }

    @Test
    void theCauseIsTheErrorThatDidTheHarm() {
        App app = Stack.JDBC.app();

        assertThatThrownBy(() -> app.calls.importing(() -> {
                    app.calls.restartable(() -> Conditions.stop("harmless"));
                    app.calls.restartableNested(() -> app.insert(-1));
                    app.calls.restartable(() -> app.insert(-2));
                }))
                .cause()
                .hasMessageContaining("-2");
    }

    @Test
    void aReadOnlyTransactionHasNothingToLose() throws Exception {
        App app = Stack.JDBC.app();
        app.calls.readOnly(() -> app.calls.recovered(() -> app.jdbc.execute("select 1 / 0")));

        assertThat(app.connectionCalls).contains("commit").doesNotContain("rollback");
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE"})
    void onlyATransactionInWhichSomethingWasRecoveredIsChecked(Stack stack) throws Exception {
        App app = stack.app();
        app.calls.importing(() -> {
            app.calls.restartable(() -> app.insert(1));
            app.calls.apart(() -> app.insert(2));
            assertThatThrownBy(() -> app.calls.observed(() -> Conditions.stop("caught by hand")))
                    .isNotNull();
        });
        assertThat(app.connectionCalls).doesNotContain("setSavepoint", "createStatement");

        app.calls.importing(() -> {
            app.calls.restartable(() -> Conditions.stop("one"));
            app.calls.restartable(() -> Conditions.stop("two"));
        });
        assertThat(app.connectionCalls).containsOnlyOnce("setSavepoint");
    }
}
