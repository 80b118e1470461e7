package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Going on after a failed call that had joined a transaction cannot save that, and the commit says why. */
@Tag("boot")
class DoomedTransactionTest extends Contract {
    interface Store {
        void recovered();

        void skippable();

        void deferrable();
    }

    private final Ledger ledger = new Ledger(Boot.context());
    private final TransactionTemplate outer = Boot.context().getBean(TransactionTemplate.class);
    private final Store store = advise(new Store() {
        @Override
        @OnError
        @Transactional
        public void recovered() {
            writeAndFail();
        }

        @Override
        @Restartable
        @Transactional
        public void skippable() {
            writeAndFail();
        }

        @Override
        @Deferrable
        @Transactional
        public void deferrable() {
            writeAndFail();
        }
    });

    @Test
    void commitNamesAnErrorThatWasRecovered() {
        assertExplained(() -> outer.executeWithoutResult(status -> store.recovered()));
    }

    @Test
    void commitNamesAnErrorThatWasSkipped() {
        assertExplained(() -> Handlers.on(IllegalStateException.class, error -> Resolution.skip())
                .run(() -> outer.executeWithoutResult(status -> store.skippable())));
    }

    @Test
    void commitNamesAnErrorThatWasDeferred() {
        assertExplained(() -> Conditions.deferErrors(() -> outer.executeWithoutResult(status -> store.deferrable())));
    }

    private void writeAndFail() {
        ledger.write("half done");
        Conditions.stop(failure);
    }

    private void assertExplained(Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasMessage("""
                        The transaction was rolled back, because a call that had joined it ended with \
                        IllegalStateException: broken
                        Recovering from that does not save the transaction. Give the inner method propagation NESTED \
                        or REQUIRES_NEW, or recover outside the outermost @Transactional.""")
                .hasCause(failure);
        assertThat(ledger.entries()).isEmpty();
    }
}
