package dev.recourse.spring.internal.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.spring.Contexts;
import dev.recourse.spring.internal.transaction.Database.Rows;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

class OuterTransactionTest {
    private static final ConfigurableApplicationContext CONTEXT =
            Contexts.start(Database.class, Store.class, Batch.class);
    private static final String REMEDY = "\nRecovering from that does not save the transaction. Give the inner method"
            + " propagation NESTED or REQUIRES_NEW, or recover outside the outermost @Transactional.";

    private final Store store = CONTEXT.getBean(Store.class);
    private final Batch batch = CONTEXT.getBean(Batch.class);
    private final Rows rows = CONTEXT.getBean(Rows.class);

    @AfterAll
    static void close() {
        CONTEXT.close();
    }

    static class Store {
        @Autowired
        Rows rows;

        @Transactional
        public void plain(String name) {
            rows.add(name);
            if (name.startsWith("bad")) {
                Conditions.stop(new IllegalArgumentException(name));
            }
        }

        @OnError
        @Transactional
        public void recovered(String name) {
            plain(name);
        }

        @Restartable
        @Transactional
        public void restartable(String name) {
            plain(name);
        }

        @Deferrable
        @Transactional
        public void deferrable(String name) {
            plain(name);
        }

        // tag::nested
        @Restartable
        @Transactional(propagation = Propagation.NESTED)
        public void save(String name) {
            plain(name);
        }
        // end::nested

        @OnError
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        public void apart(String name) {
            plain(name);
        }
    }

    /** Has no advice of ours. */
    static class Batch {
        @Transactional
        public void each(Consumer<String> work) {
            List.of("a", "bad 1", "b", "bad 2").forEach(work);
        }
    }

    private void assertExplained(Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasMessage(
                        "The transaction " + Batch.class.getName() + ".each was rolled back, because a call that had"
                                + " joined it ended with IllegalArgumentException: bad 1" + REMEDY)
                .cause()
                .hasMessage("bad 1");
        assertThat(rows.take()).isEmpty();
    }

    private static void skipping(Runnable work) {
        Handlers.on(IllegalArgumentException.class, e -> Resolution.skip()).run(work::run);
    }

    @Test
    void theCommitNamesTheFirstErrorThatWasRecovered() {
        assertExplained(() -> batch.each(store::recovered));
    }

    @Test
    void theCommitNamesTheFirstErrorThatWasSkipped() {
        assertExplained(() -> skipping(() -> batch.each(store::restartable)));
    }

    @Test
    void theCommitNamesTheFirstErrorThatWasDeferred() {
        assertExplained(() -> Conditions.deferErrors(() -> {
            batch.each(store::deferrable);
            return "done";
        }));
    }

    @Test
    void thatAlsoHoldsForATemplateAndABlock() {
        var template = new TransactionTemplate(CONTEXT.getBean(PlatformTransactionManager.class));

        assertThatThrownBy(() -> template.executeWithoutResult(status -> {
                    Conditions.capture(() -> Conditions.stop("harmless"));
                    Conditions.capture(() -> {
                        store.plain("bad");
                        return "done";
                    });
                }))
                .hasMessage(
                        "The transaction was rolled back, because a call that had joined it ended with IllegalArgumentException: bad"
                                + REMEDY);
    }

    @Test
    void aRollbackThatWasAskedForStaysAsItIs() {
        var template = new TransactionTemplate(CONTEXT.getBean(PlatformTransactionManager.class));
        var own = new IllegalStateException("own");

        template.executeWithoutResult(status -> {
            store.recovered("bad");
            status.setRollbackOnly();
        });
        assertThatThrownBy(() -> template.executeWithoutResult(status -> {
                    store.recovered("bad");
                    throw own;
                }))
                .isSameAs(own);
        assertThat(rows.take()).isEmpty();
    }

    @Test
    void theRemediesKeepTheGoodRows() {
        skipping(() -> batch.each(store::save));
        assertThat(rows.take()).containsExactly("a", "b");

        batch.each(store::apart);
        assertThat(rows.take()).containsExactly("a", "b");
    }
}
