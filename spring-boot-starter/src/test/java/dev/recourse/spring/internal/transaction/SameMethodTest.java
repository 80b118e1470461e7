package dev.recourse.spring.internal.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import dev.recourse.spring.internal.transaction.Database.Rows;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class SameMethodTest {
    private static final ConfigurableApplicationContext CONTEXT = Contexts.start(Database.class, Ledger.class);

    private final Ledger ledger = CONTEXT.getBean(Ledger.class);
    private final Rows rows = CONTEXT.getBean(Rows.class);

    @AfterAll
    static void close() {
        CONTEXT.close();
    }

    @Transactional
    static class Ledger {
        @Autowired
        Rows rows;

        @OnError(value = "fallback", except = FileNotFoundException.class)
        public String recovered(Exception failure) throws Exception {
            rows.add("half");
            throw failure;
        }

        private String fallback() {
            rows.add("fallback");
            return "in a transaction: " + TransactionSynchronizationManager.isActualTransactionActive();
        }

        @OnError(orElse = "recovered")
        @Transactional(noRollbackFor = IOException.class)
        public String kept() throws IOException {
            rows.add("kept");
            throw new IOException("late");
        }

        @RetryOnError(attempts = 3, delay = "0ms")
        public void retried(AtomicInteger attempts) throws IOException {
            rows.add("attempt " + attempts.incrementAndGet());
            if (attempts.get() < 3) {
                Conditions.stop(new IOException("busy"));
            }
        }

        @DeferErrors
        public void deferring(boolean thenFail) throws IOException {
            rows.add("half");
            Conditions.defer("bad row");
            if (thenFail) {
                throw new IOException("disk");
            }
        }

        @OnError(orElse = "recovered")
        @DeferErrors
        public String bothHalves() {
            rows.add("half");
            Conditions.defer("bad row");
            return "done";
        }

        @Restartable
        public void restartable(boolean signalled) throws IOException {
            rows.add("half");
            if (signalled) {
                Conditions.stop(new IOException("bad"));
            }
            throw new IOException("bad");
        }

        @Deferrable
        public void deferrable() throws IOException {
            rows.add("half");
            throw new IOException("bad");
        }

        @CaptureConditions
        public Outcome<String> captured() throws IOException {
            rows.add("half");
            throw new IOException("bad");
        }

        @MuffleWarnings
        public void warning() {
            rows.add("whole");
            Conditions.warn("odd");
        }
    }

    @Test
    void aRecoveredFailureIsRolledBackBeforeItsHandlerRunsWhetherCheckedOrNot() throws Exception {
        for (Exception failure : List.of(new IllegalStateException(), new IOException())) {
            assertThat(ledger.recovered(failure)).isEqualTo("in a transaction: false");
            assertThat(rows.take()).containsExactly("fallback");
        }
    }

    @Test
    void aCheckedExceptionThatLeavesStillCommitsAsInSpring() {
        Exception failure = new FileNotFoundException();

        assertThatThrownBy(() -> ledger.recovered(failure)).isSameAs(failure);
        assertThat(rows.take()).containsExactly("half");
    }

    @Test
    void noRollbackForIsHonoured() throws IOException {
        assertThat(ledger.kept()).isEqualTo("recovered");
        assertThat(rows.take()).containsExactly("kept");
    }

    @Test
    void eachAttemptHasItsOwnTransaction() throws IOException {
        ledger.retried(new AtomicInteger());

        assertThat(rows.take()).containsExactly("attempt 3");
    }

    @Test
    void deferredErrorsRollBackAlsoWhenACheckedExceptionFollows() {
        assertThatThrownBy(() -> ledger.deferring(false)).isInstanceOf(DeferredErrorsException.class);
        assertThatThrownBy(() -> ledger.deferring(true)).isInstanceOf(IOException.class);
        assertThat(rows.take()).isEmpty();
    }

    @Test
    void theTransactionLiesBetweenTheHalvesOfOnePlan() {
        assertThat(ledger.bothHalves()).isEqualTo("recovered");
        assertThat(rows.take()).isEmpty();
    }

    @Test
    void aRestartRollsBackWhetherTheErrorWasSignalledOrThrown() throws IOException {
        Handlers.on(IOException.class, e -> Resolution.skip()).run(() -> {
            ledger.restartable(true);
            ledger.restartable(false);
        });

        assertThat(rows.take()).isEmpty();
    }

    @Test
    void aDeferredOrCapturedCheckedExceptionIsRolledBack() throws IOException {
        assertThatThrownBy(() -> Conditions.deferErrors(() -> {
                    ledger.deferrable();
                    return "done";
                }))
                .isInstanceOf(DeferredErrorsException.class);
        assertThat(ledger.captured().error()).containsInstanceOf(IOException.class);
        assertThat(rows.take()).isEmpty();
    }

    @Test
    void aMuffledWarningCommits() {
        ledger.warning();

        assertThat(rows.take()).containsExactly("whole");
    }
}
