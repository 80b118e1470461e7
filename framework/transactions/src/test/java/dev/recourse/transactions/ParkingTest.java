package dev.recourse.transactions;

import static dev.recourse.spring.ParkedCall.State.PARKED;
import static dev.recourse.spring.ParkedCalls.Result.FAILED;
import static dev.recourse.spring.ParkedCalls.Result.NOT_WAITING;
import static dev.recourse.spring.ParkedCalls.Result.REPLAYED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.servers.MariaDb;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import dev.recourse.transactions.Parkables.Line;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

@Timeout(60)
class ParkingTest {
    private static final Map<Stack, App> APPS = new EnumMap<>(Stack.class);

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE", "MARIADB_JDBC"})
    @interface OnEachStack {}

    private App app;
    private Parkables methods;
    private ParkedCalls calls;

    private void on(Stack stack) {
        Assumptions.assumeTrue(!stack.isMariaDb() || MariaDb.isInstalled(), MariaDb.MISSING);
        app = APPS.computeIfAbsent(stack, key -> new App(key, Parkables.class));
        app.reset();
        app.jdbc.update("delete from recourse_parked_call");
        methods = app.context.getBean(Parkables.class);
        calls = app.context.getBean(ParkedCalls.class);
        methods.will(this::write);
    }

    private void write(List<Line> lines) {
        app.insertAll(lines.stream().map(Line::code).toList());
    }

    private static Line line(int code) {
        return new Line(code, "n");
    }

    private ParkedCall only() {
        List<ParkedCall> waiting = calls.list(null, PARKED, 0, 10);
        assertThat(waiting).hasSize(1);
        return waiting.get(0);
    }

    private void inTransaction(Runnable block) {
        new TransactionTemplate(app.context.getBean(PlatformTransactionManager.class))
                .executeWithoutResult(status -> block.run());
    }

    /** With Hibernate the error comes at commit. */
    @OnEachStack
    void aFailedCallIsParkedRepairedAndReplayedOnce(Stack stack) {
        on(stack);
        methods.one(line(1));
        methods.one(line(-2));
        ParkedCall parked = only();
        assertThat(parked.arguments()).isEqualTo("[{\"code\":-2,\"note\":\"n\"}]");
        assertThat(parked.errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).containsIgnoringCase("constraint"));

        assertThat(calls.replay(parked.id())).isEqualTo(FAILED);
        assertThat(only().replays()).isEqualTo(1);

        ParkedCall edited = calls.edit(only(), "[{\"code\": 2, \"note\": \"fixed\"}]", "tester");
        assertThat(edited.revisions())
                .extracting(ParkedCall.Revision::by, ParkedCall.Revision::before)
                .containsExactly(tuple("tester", parked.arguments()));
        assertThatThrownBy(() -> calls.edit(parked, parked.arguments(), "late"))
                .hasMessageContaining("edited since it was read");

        assertThat(calls.replay(parked.id())).isEqualTo(REPLAYED);
        assertThat(calls.replay(parked.id())).isEqualTo(NOT_WAITING);
        assertThat(app.stored()).containsExactly(1, 2);
        assertThat(calls.purge(Instant.now().plusSeconds(60))).isEqualTo(1);
    }

    @OnEachStack
    void aSplitCallParksEachBadItem(Stack stack) {
        on(stack);
        assertThat(methods.many(
                        "a.csv",
                        Stream.of(1, -2, 3, 3, 5).map(ParkingTest::line).toList()))
                .isEqualTo(3);

        assertThat(calls.list("many", PARKED, 0, 10))
                .extracting(ParkedCall::arguments)
                .containsExactly(
                        "[\"a.csv\",[{\"code\":-2,\"note\":\"n\"}]]", "[\"a.csv\",[{\"code\":3,\"note\":\"n\"}]]");
        app.jdbc.update("delete from item where code = 3");
        assertThat(calls.replayAll("many", call -> true)).isEqualTo(Map.of(REPLAYED, 1L, FAILED, 1L, NOT_WAITING, 0L));
        assertThat(app.stored()).containsExactly(1, 3, 5);
        assertThatThrownBy(() -> calls.edit(only(), "[\"a.csv\", []]", "tester"))
                .hasMessageContaining("exactly one item");
    }

    @OnEachStack
    void theRowIsWrittenInTheCallersTransactionAfterTheRetries(Stack stack) {
        on(stack);
        AtomicInteger attempts = new AtomicInteger();
        methods.will(lines -> {
            attempts.incrementAndGet();
            write(lines);
        });
        assertThatThrownBy(() -> inTransaction(() -> {
                    methods.apart(line(-1));
                    throw new IllegalStateException("the import fails");
                }))
                .hasMessage("the import fails");
        assertThat(calls.count(null, PARKED)).isZero();

        inTransaction(() -> assertThat(methods.apart(line(-1))).isEmpty());
        assertThat(only().name()).isEqualTo("apart");
        assertThat(attempts).hasValue(4);
    }

    @OnEachStack
    void aCallThatHasJoinedTheCallersTransactionCannotBeLostQuietly(Stack stack) {
        on(stack);
        methods.will(lines -> app.insert(lines.get(0).code()));

        assertThatThrownBy(() -> inTransaction(() -> {
                    methods.one(line(1));
                    methods.one(line(-1));
                }))
                .isInstanceOf(RuntimeException.class);

        assertThat(app.stored()).isEmpty();
        assertThat(calls.count(null, PARKED)).isZero();
    }

    @OnEachStack
    void anyTextComesBackAsItWas(Stack stack) {
        on(stack);
        Line odd = new Line(
                1, "nul \0, half " + (char) 0xD83D + ", whole " + Character.toString(0x1F6EB) + ", '; drop table item");
        methods.will(lines -> Conditions.stop(odd.note()));
        methods.one(odd);
        List<Line> replayed = new ArrayList<>();
        methods.will(replayed::addAll);

        assertThat(calls.replay(only().id())).isEqualTo(REPLAYED);
        assertThat(replayed).containsExactly(odd);
    }

    @Test
    void ifTheRowCannotBeWrittenTheErrorLeavesAndNoCallerSkipsIt() {
        on(Stack.JDBC);
        IllegalStateException error = new IllegalStateException("bad");
        methods.will(lines -> {
            throw error;
        });
        app.jdbc.execute("alter table recourse_parked_call rename to away");
        try {
            Policy skipping = app.context.getBean(Policies.class).get("skipping");
            assertThatThrownBy(() -> skipping.run(
                            () -> Restarts.offer("skip", none -> "").run(() -> methods.one(line(1)))))
                    .isSameAs(error);
            assertThat(error.getSuppressed()).singleElement().asString().contains("could not be parked as one");
        } finally {
            app.jdbc.execute("alter table away rename to recourse_parked_call");
        }
    }

    @Test
    void aReplayThatIsSkippedDeferredOrReplacedHasFailedAndStoresNothing() {
        on(Stack.JDBC);
        Handlers.on(Exception.class, error -> Resolution.park()).run(() -> methods.lenient(line(-1)));
        long id = only().id();
        Map<String, Runnable> endings = Map.of(
                "skipped", () -> Conditions.stop("skipped"),
                "deferred", () -> Conditions.defer("deferred"),
                "replaced",
                        () -> {
                            throw new UnsupportedOperationException("replaced");
                        });

        endings.forEach((text, ending) -> {
            methods.will(lines -> {
                app.insert(7);
                ending.run();
            });
            assertThat(app.context.getBean(Policies.class).get("skipping").call(() -> calls.replay(id)))
                    .isEqualTo(FAILED);
            assertThat(only().errors()).extracting(ParkedCall.Problem::message).containsExactly(text);
        });

        assertThat(app.stored()).isEmpty();
        assertThat(only().firstErrors()).singleElement().asString().contains("constraint");
    }

    @ParameterizedTest
    @CsvSource({"JDBC, apart", "HIBERNATE, apart", "MARIADB_JDBC, apart", "JDBC, bare", "MARIADB_JDBC, bare"})
    void ofTwoThatReplayOneCallAtOnceOneRunsIt(Stack stack, String name) throws Exception {
        on(stack);
        methods.will(lines -> Conditions.stop("not yet"));
        Consumer<Line> method = name.equals("bare")
                ? methods::bare
                : line -> assertThat(methods.apart(line)).isEmpty();
        method.accept(line(1));
        long id = only().id();
        List<Long> runs = new CopyOnWriteArrayList<>();
        CountDownLatch running = new CountDownLatch(1);
        CompletableFuture<Void> bothHaveRead = new CompletableFuture<>();
        methods.will(lines -> {
            runs.add(ParkedCalls.replayedId().orElseThrow());
            running.countDown();
            bothHaveRead.join();
        });

        FutureTask<ParkedCalls.Result> first = new FutureTask<>(() -> calls.replay(id));
        new Thread(first).start();
        running.await();
        Map<ParkedCalls.Result, Long> second = calls.replayAll(name, call -> bothHaveRead.complete(null));

        assertThat(first.get()).isEqualTo(REPLAYED);
        assertThat(second).containsEntry(NOT_WAITING, 1L);
        assertThat(runs).containsExactly(id);
    }

    @Test
    void aSignalledErrorIsParkedOnlyIfItLeavesTheMethod() {
        on(Stack.JDBC);
        methods.will(
                lines -> assertThatThrownBy(() -> Conditions.stop("caught")).hasMessage("caught"));

        methods.one(line(1));

        assertThat(calls.count(null, PARKED)).isZero();
    }

    @Test
    void aReplayInsideATransactionIsRefused() {
        on(Stack.JDBC);
        methods.one(line(-1));

        assertThatThrownBy(() -> inTransaction(() -> calls.replay(only().id())))
                .hasMessageContaining("cannot be replayed inside a transaction");
    }

    @Test
    void aPageReadsOnlyItsOwnRowsHoweverManyWait() {
        on(Stack.JDBC);
        app.jdbc.execute(
                "insert into recourse_parked_call (format_version, name, state, arguments, encrypted, errors, first_errors, revision, revisions, replays, parked_at, updated_at)"
                        + " select 1, 'one', 'PARKED', '[]', '', '[]', '[]', 0, '[]', 0, now(), now() from generate_series(1, 100000)");
        app.jdbc.execute("analyze recourse_parked_call");
        LongSupplier rowsRead = () -> app.jdbc.queryForObject(
                "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = 'recourse_parked_call'",
                Long.class);

        inTransaction(() -> {
            long before = rowsRead.getAsLong();
            assertThat(calls.list("one", PARKED, 0, 50)).hasSize(50);
            assertThat(calls.list(null, PARKED, 0, 50)).hasSize(50);
            assertThat(rowsRead.getAsLong() - before).isBetween(100L, 200L);
        });
        app.jdbc.execute("truncate recourse_parked_call");
    }
}
