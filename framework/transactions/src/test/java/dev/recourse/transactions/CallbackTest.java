package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Policy;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.transaction.UnexpectedRollbackException;

/** The phases with which a transaction ends. */
class CallbackTest {
    static final class OutOfStock extends RuntimeException {}

    private final OutOfStock error = new OutOfStock();
    private final AtomicInteger runs = new AtomicInteger();

    static List<Stack> stacks() {
        return List.of(Stack.JDBC, Stack.HIBERNATE, Stack.SPRING_DATA);
    }

    static Stream<Arguments> stacksAndRaisings() {
        return stacks().stream().flatMap(stack -> Stream.of(Arguments.of(stack, true), Arguments.of(stack, false)));
    }

    private Work order(App app, Work then) {
        return () -> {
            app.insert(runs.incrementAndGet());
            then.run();
        };
    }

    private Work failing(boolean signalled) {
        return () -> {
            if (signalled) {
                Conditions.stop(error);
            }
            throw error;
        };
    }

    @ParameterizedTest
    @MethodSource("stacksAndRaisings")
    void theErrorOfAnAfterCommitListenerRepeatsNothing(Stack stack, boolean signalled) throws Exception {
        App app = stack.app();
        Work order = order(app, () -> app.events.publish(new Events.AfterCommit(failing(signalled))));

        WayToRecover.rule("retry=3", "skip").run(() -> app.calls.restartableJoined(order));
        Handlers.on(Exception.class, e -> Resolution.skip()).run(() -> app.calls.restartableJoined(order));
        app.calls.retriedInTransaction(order);

        assertThat(app.stored()).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @MethodSource("stacksAndRaisings")
    void anErrorThatLeavesAfterTheCommitIsNeitherRetriedNorSkipped(Stack stack, boolean signalled) {
        App app = stack.app();
        Calls calls = app.calls;
        Work order = order(app, () -> Events.synchronizeAfterCommit(failing(signalled)));
        Work plain = order(app, () -> {});
        Policy retrying = WayToRecover.rule("retry=3", "skip");
        List<Work> forms = List.of(
                () -> retrying.run(() -> calls.restartableJoined(order)),
                () -> retrying.run(() -> calls.restartable(() -> calls.inTransaction(order))),
                () -> Handlers.on(Exception.class, e -> Resolution.retry()).run(() -> calls.restartableJoined(order)),
                () -> calls.retriedInTransaction(order),
                () -> calls.retried(() -> calls.retried(() -> calls.inTransaction(order))),
                () -> retrying.run(() -> calls.followedBy(plain, failing(signalled))),
                () -> calls.retried(() -> calls.cleanedUpBy(plain, failing(signalled))));

        for (Work form : forms) {
            assertThatThrownBy(form::run).isSameAs(error);
            assertThat(app.stored()).hasSize(forms.indexOf(form) + 1);
        }
        assertThat(error.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly(
                        "There was no further attempt, because work had committed before this error, or may have.");
    }

    @Test
    void aFallbackStillTakesAnErrorAfterTheCommit() throws Exception {
        App app = Stack.JDBC.app();
        app.calls.recovered(
                () -> app.calls.retriedInTransaction(order(app, () -> Events.synchronizeAfterCommit(failing(true)))));

        assertThat(app.stored()).containsExactly(1);
    }

    @Test
    void aCommitWhoseOutcomeIsUnknownIsNotRetried() {
        App app = Stack.JDBC.app();

        assertThatThrownBy(() -> app.calls.retriedInTransaction(order(
                        app,
                        () -> app.database.execute("select pg_terminate_backend("
                                + app.jdbc.queryForObject("select pg_backend_pid()", Integer.class) + ", 10000)"))))
                .hasRootCauseInstanceOf(Exception.class);
        assertThat(runs).hasValue(1);
    }

    @Test
    void aCommitThatWasRefusedIsRetried() throws Exception {
        App app = Stack.SPRING_DATA.app();
        Items items = app.context.getBean(Items.class);
        app.calls.retriedInTransaction(() -> items.save(new Item(runs.incrementAndGet() - 3)));

        assertThat(app.stored()).containsExactly(0);
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void conditionsPassACompletionCallbackButUnwindingsDoNot(Stack stack) throws Exception {
        App app = stack.app();
        List<List<String>> offered = new ArrayList<>();
        Work warning = () -> Conditions.warn("late");
        Work order = order(app, () -> {
            Events.synchronizeBeforeCompletion(warning);
            Events.synchronizeAfterCommit(warning);
            app.events.publish(new Events.AfterCommit(warning));
        });
        Handlers skipping = Handlers.on(Warning.class, late -> {
            offered.add(Restarts.available());
            return Resolution.skip();
        });

        String result = TryCatch.<String, Exception>of(() -> {
                    skipping.run(() -> app.calls.restartableJoined(order));
                    return "returned";
                })
                .on(Warning.class, late -> "unwound")
                .call();

        assertThat(result).isEqualTo("returned");
        assertThat(offered).containsExactly(List.of(), List.of(), List.of());
        assertThat(app.stored()).containsExactly(1);
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void anAfterRollbackListenerIsABarrierThatEndsWithIt(Stack stack) throws Exception {
        App app = stack.app();
        Work order = order(app, () -> {
            app.events.publish(new Events.AfterRollback(() -> Conditions.stop("in the listener")));
            throw error;
        });

        WayToRecover.rule("retry=1", "skip").run(() -> app.calls.restartableJoined(order));

        assertThat(runs).hasValue(2);
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void aListenerRecoversAndRetriesInsideItself(Stack stack) throws Exception {
        App app = stack.app();
        AtomicInteger code = new AtomicInteger(-2);
        Work audit = () -> app.calls.retried(() -> app.calls.apart(() -> app.insert(code.getAndIncrement())));

        app.calls.importing(order(app, () -> Events.synchronizeAfterCommit(audit)));

        assertThat(app.stored()).containsExactly(0, 1);
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void anUnwindingFromBeforeTheCommitRollsBack(Stack stack) throws Exception {
        App app = stack.app();
        Work order = order(app, () -> app.events.publish(new Events.BeforeCommit(failing(true))));

        WayToRecover.rule("retry=1", "skip").run(() -> app.calls.restartableJoined(order));

        assertThat(runs).hasValue(2);
        assertThat(app.stored()).isEmpty();
    }

    @Test
    void anUnwindingFromTheFlushRollsBack() throws Exception {
        App app = Stack.SPRING_DATA.app();
        Item item = new Item(1);
        item.onFlush = () -> Conditions.stop(error);

        WayToRecover.rule("skip")
                .run(() -> app.calls.restartableJoined(
                        () -> app.context.getBean(Items.class).save(item)));

        assertThat(app.stored()).isEmpty();
    }

    @Test
    void aRecoveryDuringTheFlushThatLosesTheTransactionThrows() {
        App app = Stack.SPRING_DATA.app();
        Item item = new Item(1);
        item.onFlush = () -> Work.unchecked(() -> app.calls.recovered(() -> app.jdbc.execute("select 1 / 0")));

        assertThatThrownBy(() -> app.calls.inTransaction(
                        () -> app.context.getBean(Items.class).save(item)))
                .hasStackTraceContaining("the database aborted it");
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void theErrorOfABeforeCommitListenerReachesTheCaller(Stack stack) {
        App app = stack.app();
        Work check = () -> app.calls.restartableJoined(failing(false));

        assertThatThrownBy(() ->
                        app.calls.inTransaction(order(app, () -> app.events.publish(new Events.BeforeCommit(check)))))
                .isSameAs(error);
        assertThat(app.stored()).isEmpty();
    }

    /** Spring alone would commit here, and then throw. */
    @ParameterizedTest
    @MethodSource("stacks")
    void aJoinedFailureThatABeforeCommitListenerRecoversFromRollsBack(Stack stack) {
        App app = stack.app();
        Work check = () -> app.calls.recovered(() -> app.calls.inTransaction(failing(false)));

        assertThatThrownBy(() ->
                        app.calls.inTransaction(order(app, () -> app.events.publish(new Events.BeforeCommit(check)))))
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasCause(error);
        assertThat(app.stored()).isEmpty();
    }
}
