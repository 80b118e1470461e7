package dev.recourse.spring.internal.transaction;

import dev.recourse.spi.UnwindingBarrier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Watches the callbacks with which a transaction ends, by running ahead of them. Spring swallows what is thrown before
 * and after completion, and after the commit it is too late to unwind, so those callbacks run behind a barrier. The
 * commit itself does not, since it includes JPA's flush.
 */
final class CompletionCallbacks implements TransactionSynchronization, PriorityOrdered {
    private final TransactionExecution transaction;
    private volatile boolean shielding;
    private boolean completed;
    private boolean allReturned;

    private CompletionCallbacks(TransactionExecution transaction) {
        this.transaction = transaction;
    }

    /** Null if the transaction has no callbacks of its own, as with a savepoint. */
    static @Nullable CompletionCallbacks register(DefaultTransactionStatus status) {
        if (!status.isNewSynchronization() || !TransactionSynchronizationManager.isSynchronizationActive()) {
            return null;
        }
        var callbacks = new CompletionCallbacks(status);
        TransactionSynchronizationManager.registerSynchronization(callbacks);
        return callbacks;
    }

    /** The commit itself comes next. */
    void committing() {
        shielding = false;
        // This one comes last, so it runs only if no after-commit callback has thrown.
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    allReturned = true;
                }
            });
        }
    }

    /** Whether the commit or rollback has taken place. */
    boolean isCompleted() {
        return completed;
    }

    boolean failedAfterCommit() {
        return !allReturned;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void beforeCompletion() {
        shield();
    }

    @Override
    public void afterCommit() {
        completed = true;
        shield();
    }

    @Override
    public void afterCompletion(int status) {
        completed = true;
        shield();
    }

    private void shield() {
        if (!shielding) {
            shielding = true;
            UnwindingBarrier.raiseWhile(() -> shielding && !transaction.isCompleted());
        }
    }
}
