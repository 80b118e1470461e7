package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.integration.TransactionEvents;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/**
 * Sees to it that a transaction in which something was recovered either commits or throws, and says why. As a listener
 * it also covers a transaction that a template, or a bean with no advice of ours, has begun.
 */
final class CommitGuard implements TransactionExecutionListener {
    /**
     * Makes Spring roll back. Given an {@link UnexpectedRollbackException}, it would assume that this has happened, and
     * then commit by switching auto-commit on again.
     */
    private static final class Veto extends RuntimeException {
        Veto(UnexpectedRollbackException refusal) {
            super(refusal.getMessage(), refusal.getCause());
        }
    }

    private final AbstractPlatformTransactionManager manager;

    CommitGuard(AbstractPlatformTransactionManager manager) {
        this.manager = manager;
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        if (failure == null && transaction instanceof DefaultTransactionStatus status) {
            TransactionEvents.expect();
            OpenTransactions.begin(status, manager);
        }
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        OpenTransaction open = OpenTransactions.of(transaction);
        UnexpectedRollbackException refusal = open == null ? null : open.refuseCommit();
        if (open == null || refusal == null) {
            return;
        }
        if (!(transaction instanceof DefaultTransactionStatus status && status.hasSavepoint())) {
            open.vetoed();
            throw new Veto(refusal);
        }
        // Spring would mark the whole transaction, which the savepoint can still save.
        try {
            status.rollbackToHeldSavepoint();
        } catch (TransactionException e) {
            refusal.addSuppressed(e);
        }
        throw refusal;
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        OpenTransaction open = OpenTransactions.of(transaction);
        if (open != null && failure == null) {
            open.committed();
        } else {
            afterRollback(transaction, failure);
        }
    }

    @Override
    public void beforeRollback(TransactionExecution transaction) {
        OpenTransaction open = OpenTransactions.of(transaction);
        if (open != null) {
            open.rollingBack();
        }
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        OpenTransaction open = OpenTransactions.of(transaction);
        UnexpectedRollbackException explained = open == null ? null : open.endedOtherwise(failure);
        if (explained != null) {
            throw explained;
        }
    }
}
