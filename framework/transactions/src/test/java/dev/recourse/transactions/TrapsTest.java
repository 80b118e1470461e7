package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;

/** What the manual warns of. */
class TrapsTest {
    static class Orders {
        @Autowired
        App.Store store;

        @RetryOnError
        @Transactional
        public CompletableFuture<Void> place(AtomicInteger attempts) {
            store.insert(attempts.incrementAndGet());
            return CompletableFuture.runAsync(
                    () -> Conditions.stop("late"), CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        }

        @RetryOnError
        @Transactional(readOnly = true)
        public CompletableFuture<Void> look() {
            return CompletableFuture.completedFuture(null);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JDBC", "HIBERNATE"})
    void aNewTransactionSeesNoRowsOfItsCallerAndOutlivesIt(Stack stack) {
        App app = stack.app();

        assertThatThrownBy(() -> app.calls.importing(() -> {
                    app.insert(1);
                    app.calls.restartableApart(
                            () -> app.insert(100 + app.stored().size()));
                    throw new IllegalStateException("the import fails");
                }))
                .hasMessage("the import fails");
        assertThat(app.stored()).containsExactly(100);
    }

    @Test
    void aSkippedChangeToAManagedEntityIsFlushed() throws Exception {
        App app = Stack.SPRING_DATA.app();
        app.calls.importing(() -> {
            Item item = app.context.getBean(Items.class).save(new Item(1));
            app.calls.restartable(() -> {
                item.code = 2;
                Conditions.stop("bad");
            });
        });

        assertThat(app.stored()).containsExactly(2);
    }

    @Test
    void theEventsOfASavepointThatWasRolledBackAreStillHeard() throws Exception {
        App app = Stack.JDBC.app();
        app.calls.importing(() -> app.calls.restartableNested(() -> {
            app.events.announce("skipped");
            app.insert(-1);
        }));

        assertThat(app.events.heard()).containsExactly("skipped");
    }

    @Test
    void anotherBeansTransactionCommitsAfterACheckedErrorAndIsRetried() {
        App app = Stack.JDBC.app();
        AtomicInteger attempts = new AtomicInteger();

        assertThatThrownBy(() -> app.calls.retried(() -> app.calls.inTransaction(() -> {
                    app.insert(attempts.incrementAndGet());
                    throw new IOException("busy");
                })))
                .isInstanceOf(IOException.class);
        assertThat(app.stored()).containsExactly(1, 2, 3);
    }

    @Test
    void aRetryForAFutureRepeatsItsCommitAndStartUpSaysSo() {
        List<App> started = new ArrayList<>();
        String log = Output.of(() -> started.add(new App(Stack.JDBC, Orders.class)));
        App app = started.get(0);

        try (var context = app.context) {
            assertThatThrownBy(context.getBean(Orders.class).place(new AtomicInteger())::join)
                    .hasRootCauseMessage("late");
            assertThat(app.stored()).containsExactly(1, 2, 3);
        }
        assertThat(log).contains("add retry-after-commit:Orders.place to").doesNotContain("Orders.look");
    }

    @ParameterizedTest
    @ValueSource(strings = {"retry-after-commit", "other,retry-after-commit:Orders.place"})
    void aWarningIsSilencedByItsKindOrForOneMethod(String silence) {
        System.setProperty("recourse.startup.silence", silence);
        try {
            assertThat(Output.of(() -> new App(Stack.JDBC, Orders.class).context.close()))
                    .doesNotContain("Orders.place");
        } finally {
            System.clearProperty("recourse.startup.silence");
        }
    }
}
