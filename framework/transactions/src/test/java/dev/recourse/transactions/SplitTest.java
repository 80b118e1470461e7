package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.FailedItem;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.jdbc.BadSqlGrammarException;

class SplitTest {
    /** 1 to 30, but that the fifth is negative and the twenty-fifth repeats the second. */
    private static final List<Integer> CODES = IntStream.rangeClosed(1, 30)
            .mapToObj(code -> code == 5 ? -5 : code == 25 ? 2 : code)
            .toList();

    private static final List<Integer> GOOD = IntStream.rangeClosed(1, 30)
            .filter(code -> code != 5 && code != 25)
            .boxed()
            .toList();

    private final List<Long> reported = new ArrayList<>();
    private final AtomicInteger calls = new AtomicInteger();

    private void skipping(Work work) throws Exception {
        Handlers.on(Exception.class, error -> {
                    FailedItem.current().ifPresent(item -> reported.add(item.index()));
                    return Restarts.isAvailable("skip") ? Resolution.skip() : Resolution.decline();
                })
                .run(work::run);
    }

    private static Split.Writer<Integer, Exception> announcing(App app) {
        return codes -> {
            codes.forEach(code -> app.events.announce(code.toString()));
            app.insertAll(codes);
        };
    }

    private void assertOnlyTheBadRowsAreLost(App app) {
        assertThat(app.stored()).isEqualTo(GOOD);
        assertThat(reported).containsExactly(4L, 24L);
        assertThat(app.events.heard()).map(Integer::valueOf).isEqualTo(GOOD);
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheBadRowsAreLost(Stack stack) throws Exception {
        App app = stack.app();

        skipping(() -> assertThat(app.batches.write(CODES, announcing(app))).isEqualTo(28));

        assertOnlyTheBadRowsAreLost(app);
    }

    @ParameterizedTest
    @EnumSource
    void theBlockFormCallsATransactionalMethod(Stack stack) throws Exception {
        App app = stack.app();

        skipping(() -> Split.intoChunksOf(10)
                .run(
                        CODES,
                        part -> app.calls.inTransaction(() -> announcing(app).write(part))));

        assertOnlyTheBadRowsAreLost(app);
    }

    @ParameterizedTest
    @EnumSource
    void ifNobodyDecidesTheRowsBeforeTheBadOneAreStored(Stack stack) {
        App app = stack.app();

        Throwable thrown = catchThrowable(() -> app.batches.write(CODES, app::insertAll));

        assertThat(thrown.getSuppressed())
                .extracting(Throwable::getMessage)
                .contains("The error arose for the item at index 4.");
        assertThat(app.stored()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aRepositorysDefaultMethodSplitsToo() {
        App app = Stack.SPRING_DATA.app();

        app.context.getBean(Items.class).saveCodes(CODES);

        assertThat(app.stored()).isEqualTo(GOOD);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "MARIADB_JDBC"})
    void aValueThatDoesNotFitItsColumnIsTheItemsFault(Stack stack) throws Exception {
        App app = stack.app();
        app.jdbc.execute("create table short_text (text varchar(1), number smallint)");

        skipping(() -> app.batches.write(
                List.of(1, 22, 3),
                codes -> codes.forEach(
                        code -> app.jdbc.update("insert into short_text (text) values (?)", code.toString()))));
        skipping(() -> app.batches.write(
                List.of(1, 2, 99_999),
                codes -> codes.forEach(code -> app.jdbc.update("insert into short_text (number) values (?)", code))));

        assertThat(reported).containsExactly(1L, 2L);
    }

    private Throwable endsAtOnce(App app, Work fault) {
        calls.set(0);
        Throwable thrown = catchThrowable(() -> skipping(() -> app.batches.write(GOOD, codes -> {
            calls.incrementAndGet();
            app.insertAll(codes);
            fault.run();
        })));
        assertThat(calls).hasValue(1);
        assertThat(reported).isEmpty();
        return thrown;
    }

    @ParameterizedTest
    @EnumSource
    void badSqlIsNoItemsFault(Stack stack) {
        App app = stack.app();

        assertThat(endsAtOnce(app, () -> app.jdbc.update("delete from missing")))
                .isInstanceOf(BadSqlGrammarException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE"})
    void norIsATimeOutOrALostConnection(Stack stack) {
        App app = stack.app();

        assertThat(endsAtOnce(app, () -> app.jdbc.execute("set local statement_timeout = 1; select pg_sleep(30)")))
                .hasMessageContaining("statement timeout");
        assertThat(endsAtOnce(app, () -> app.jdbc.execute("select pg_terminate_backend(pg_backend_pid())")))
                .isNotNull();
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE"})
    void aPartThatHasCommittedIsNeverSplit(Stack stack) {
        App app = stack.app();

        assertThat(endsAtOnce(app, () -> Events.synchronizeAfterCommit(() -> Integer.parseInt("late"))))
                .isInstanceOf(NumberFormatException.class);
        assertThat(app.stored()).hasSize(10);
    }

    @Test
    void aDeadlockEndsTheCallUnlessItsPartIsRetried() throws Exception {
        App app = Stack.MARIADB_JDBC.app();
        assertThat(endsAtOnce(app, () -> Rival.winAgainst(app.database, 1, app::insert)))
                .isInstanceOf(PessimisticLockingFailureException.class);

        skipping(() -> app.batches.retried(CODES, codes -> {
            announcing(app).write(codes);
            if (calls.incrementAndGet() == 2) {
                Rival.winAgainst(app.database, codes.get(0), app::insert);
            }
        }));

        assertOnlyTheBadRowsAreLost(app);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "JDBC_AUTOSAVE", "MARIADB_JDBC"})
    void inACallersJdbcTransactionPartsSeeItsRowsAndCommitWithIt(Stack stack) throws Exception {
        App app = stack.app();

        skipping(() -> app.calls.inTransaction(() -> {
            announcing(app).write(CODES.subList(0, 2));
            app.batches.write(CODES.subList(2, 30), announcing(app));
            assertThat(app.events.heard()).isEmpty();
        }));

        assertThat(app.stored()).isEqualTo(GOOD);
        assertThat(reported).containsExactly(2L, 22L);
        assertThat(app.events.heard()).map(Integer::valueOf).isEqualTo(GOOD);
    }

    @Test
    void theyRollBackWithItToo() {
        App app = Stack.JDBC.app();

        assertThatThrownBy(() -> skipping(() -> app.calls.inTransaction(() -> {
                    Split.intoChunksOf(10).run(CODES, app::insertAll);
                    assertThat(app.stored()).isEqualTo(GOOD);
                    throw new IllegalStateException("afterwards");
                })))
                .hasMessage("afterwards");

        assertThat(app.stored()).isEmpty();
    }

    @Test
    void aNestedMethodDropsTheEventsOfAFailedPartToo() throws Exception {
        App app = Stack.JDBC.app();

        skipping(() -> app.calls.inTransaction(() -> app.batches.nested(CODES, announcing(app))));

        assertOnlyTheBadRowsAreLost(app);
    }

    @Test
    void moreThan64SavepointsOnPostgresGetOneWarning() {
        App app = Stack.JDBC.app();
        IntFunction<String> logOf = rows -> Output.of(() -> app.calls.inTransaction(() -> app.batches.write(
                IntStream.range(0, rows).mapToObj(row -> rows * 10 + row).toList(), app::insertAll)));

        assertThat(logOf.apply(640)).isEmpty();
        assertThat(logOf.apply(1000)).containsOnlyOnce("more than 64 parts have a savepoint");
    }

    @Test
    void joiningACallersJpaTransactionIsRefusedBeforeAnyWrite() throws Exception {
        App app = Stack.SPRING_DATA.app();

        assertThatThrownBy(() -> app.calls.importing(
                        () -> app.calls.restartable(() -> app.batches.write(CODES, codes -> calls.incrementAndGet()))))
                .hasMessageContainingAll("@SplitOnError on Batches.write", "REQUIRES_NEW");
        assertThat(calls).hasValue(0);

        skipping(() -> app.calls.inTransaction(() -> app.batches.apart(CODES, announcing(app))));
        assertOnlyTheBadRowsAreLost(app);
    }

    @Test
    void entitiesThatOnlyTheCallShowsAreRefused() {
        assertThatThrownBy(() -> Stack.HIBERNATE.app().batches.anything(List.of(new Item(1))))
                .hasMessageContainingAll("Item is an entity", "build the entities inside");
    }

    @Test
    void startUpWarnsOfAMethodWithoutATransaction() {
        assertThat(Output.of(() -> new App(Stack.JDBC).context.close()))
                .containsOnlyOnce("has no transaction to undo that part")
                .contains("split-without-transaction:Batches.withoutTransaction");
    }
}
