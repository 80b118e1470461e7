package dev.recourse.transactions;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Runs work in the phases of the current transaction. */
public class Events {
    record BeforeCommit(Work work) {}

    record AfterCommit(Work work) {}

    record AfterRollback(Work work) {}

    private final List<String> heard = new CopyOnWriteArrayList<>();

    @Autowired
    ApplicationEventPublisher publisher;

    public List<String> heard() {
        return heard;
    }

    public void publish(Object event) {
        publisher.publishEvent(event);
    }

    /** Adds a text to {@link #heard} if the transaction commits. */
    public void announce(String text) {
        publish(new AfterCommit(() -> heard.add(text)));
    }

    /** Unlike a listener's, the exception of this callback reaches the caller. */
    static void synchronizeAfterCommit(Work work) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                Work.unchecked(work);
            }
        });
    }

    static void synchronizeBeforeCompletion(Work work) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCompletion() {
                Work.unchecked(work);
            }
        });
    }

    @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
    public void on(BeforeCommit event) throws Exception {
        event.work().run();
    }

    @TransactionalEventListener
    public void on(AfterCommit event) throws Exception {
        event.work().run();
    }

    @TransactionalEventListener(phase = TransactionPhase.AFTER_ROLLBACK)
    public void on(AfterRollback event) throws Exception {
        event.work().run();
    }
}
