package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.internal.util.Causes;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.ResourceTransactionManager;
import org.springframework.util.ClassUtils;

/** A transaction or savepoint that has begun on this thread, with what has gone wrong inside it. */
final class OpenTransaction {
    private static final boolean JDBC = ClassUtils.isPresent(
            "org.springframework.jdbc.datasource.ConnectionHolder", OpenTransaction.class.getClassLoader());

    private final DefaultTransactionStatus status;
    private final TransactionManager manager;
    private final boolean hasSavepoints;
    private final @Nullable OpenTransaction outer;
    private final @Nullable TransactionConnection connection;
    private final @Nullable Object scopeOutside = TransactionEvents.position();
    private final RecoveredErrors recovered = new RecoveredErrors();

    private @Nullable CompletionCallbacks callbacks;
    private boolean committing;
    private boolean rollingBack;
    private boolean vetoed;
    private boolean recoveredSinceCheck;
    private boolean ownedByAdvisedCall;

    // The first failure that was seen once the transaction was marked rollback-only.
    private @Nullable Object blamed;
    private @Nullable Object undoneBy;
    private @Nullable Throwable savepointFailure;
    private @Nullable Throwable latestInnerRollback;
    private @Nullable UnexpectedRollbackException refusal;

    OpenTransaction(DefaultTransactionStatus status, TransactionManager manager, @Nullable OpenTransaction outer) {
        this.status = status;
        this.manager = manager;
        this.hasSavepoints = JDBC && TransactionConnection.hasSavepoints(manager);
        this.outer = outer;
        this.connection = JDBC ? TransactionConnection.of(status) : null;
        // Without a scope around it, there is nothing to shield.
        this.callbacks = scopeOutside == null ? null : CompletionCallbacks.register(status);
    }

    @Nullable
    OpenTransaction outer() {
        return outer;
    }

    /** Whether this thread's statements can belong to it. */
    boolean isActive() {
        return !isOver() && (connection == null || !connection.isSuspended());
    }

    private boolean isOver() {
        return rollingBack || status.isCompleted() || (callbacks != null && callbacks.isCompleted());
    }

    DefaultTransactionStatus status() {
        return status;
    }

    boolean hasSavepoints() {
        return hasSavepoints;
    }

    boolean isOnPostgres() {
        return connection != null && connection.isToPostgres();
    }

    boolean isOn(Object dataSource) {
        return connection != null && connection.isBoundTo(dataSource);
    }

    /** Whether a transactional call of that manager would take part in this transaction. */
    boolean isJoinedBy(TransactionManager other) {
        return other == manager
                || (connection != null
                        && other instanceof ResourceTransactionManager resources
                        && connection.isBoundTo(resources.getResourceFactory()));
    }

    /** Throws if a part of a split call has returned, but has left the transaction unable to commit. */
    void checkPart() {
        OpenTransaction innermost = OpenTransactions.active().stream()
                .filter(open -> open.manager == manager)
                .findFirst()
                .orElse(this);
        UnexpectedRollbackException reason = innermost.recoveredSinceCheck ? innermost.refuse() : null;
        if (reason != null) {
            throw reason;
        }
        if (status.isGlobalRollbackOnly()) {
            throw new UnexpectedRollbackException(
                    "The part was rolled back, because it has marked the transaction rollback-only.");
        }
    }

    void rollBackTo(Object savepoint) {
        try {
            status.rollbackToSavepoint(savepoint);
            status.releaseSavepoint(savepoint);
        } catch (RuntimeException e) {
            // As for any call that has joined the transaction and failed.
            if (connection != null) {
                connection.markRollbackOnly();
            }
            throw e;
        }
        OpenTransactions.active().stream()
                .filter(open -> open.manager == manager)
                .forEach(open -> {
                    open.blamed = null;
                    open.refusal = null;
                });
    }

    /** The method that began it has returned, and has annotations outside it. */
    void advisedCallReturned() {
        ownedByAdvisedCall = true;
    }

    /** Notes a failure, and tells its reader if it only follows from an earlier one. */
    void failed(Object condition) {
        if (!recovered.isEmpty()
                && !status.isReadOnly()
                && condition instanceof Throwable error
                && !Causes.any(error, link -> link == refusal)) {
            if (SqlErrors.isAborted(error) || (blamed != null && isOfPersistence(error))) {
                (blamed != null
                                ? new RollbackReason(RollbackReason.Kind.MARKED, blamed)
                                : recovered.as(RollbackReason.Kind.ABORTED))
                        .explain(error, status.getTransactionName(), hasSavepoints);
            }
        }
        blame(condition);
    }

    private static boolean isOfPersistence(Throwable error) {
        return Causes.any(
                error,
                link -> link instanceof DataAccessException
                        || link instanceof SQLException
                        || link.getClass().getName().startsWith("org.hibernate."));
    }

    void blame(Object condition) {
        if (blamed == null && isMarked()) {
            blamed = condition;
        }
    }

    private boolean isMarked() {
        try {
            return status.isRollbackOnly();
        } catch (RuntimeException e) {
            // JPA may refuse to answer for a transaction that it has just ended.
            return false;
        }
    }

    void recoveredFrom(Object condition) {
        recovered.add(condition);
        recoveredSinceCheck = true;
        SqlErrors.Reported sql = undoneBy == null ? SqlErrors.possibleRollback(condition) : null;
        if (sql != null
                && connection != null
                && connection.wasUndoneBy(
                        sql, latestInnerRollback != null && ManagerStack.aroseIn(sql.error(), latestInnerRollback))) {
            undoneBy = SqlErrors.original(condition);
        }
    }

    /**
     * The error to throw instead of recovering from this one; null to go on. Going on after the second error of an
     * aborted transaction would report every later item as bad, and during the commit no later check would follow.
     */
    @Nullable
    UnexpectedRollbackException refuseRecovery(Object condition) {
        if (refusal != null && Causes.include(condition, refusal)) {
            return refusal;
        }
        return committing || SqlErrors.isAborted(condition) ? refuse() : null;
    }

    /** The error to throw instead of committing; null if the commit will store the work. */
    @Nullable
    UnexpectedRollbackException refuseCommit() {
        committing = true;
        if (callbacks == null) {
            callbacks = CompletionCallbacks.register(status);
        }
        if (callbacks != null) {
            callbacks.committing();
        }
        refusal = null;
        return refuse();
    }

    private @Nullable UnexpectedRollbackException refuse() {
        recoveredSinceCheck = false;
        RollbackReason reason = recovered.isEmpty() || status.isReadOnly() ? null : reasonToRollBack();
        refusal = reason == null ? null : reason.exception(status.getTransactionName(), hasSavepoints);
        return refusal;
    }

    private @Nullable RollbackReason reasonToRollBack() {
        Object lost = undoneBy != null ? undoneBy : savepointFailure;
        if (lost != null) {
            return new RollbackReason(RollbackReason.Kind.UNDONE, lost);
        }
        if (blamed != null && isMarked()) {
            return new RollbackReason(RollbackReason.Kind.MARKED, blamed);
        }
        return connection != null && connection.isAborted() ? recovered.as(RollbackReason.Kind.ABORTED) : null;
    }

    void vetoed() {
        vetoed = true;
    }

    void rollingBack() {
        rollingBack = true;
    }

    void committed() {
        OpenTransactions.end(this);
        if (!status.isNested() && !status.isReadOnly()) {
            OpenTransaction enclosing = outer;
            while (enclosing != null && (enclosing.status.isNested() || enclosing.isOver())) {
                enclosing = enclosing.outer;
            }
            TransactionEvents.committed(enclosing == null ? null : enclosing.scopeOutside);
            if (ownedByAdvisedCall || (callbacks != null && callbacks.failedAfterCommit())) {
                TransactionEvents.nextFailureIsLate();
            }
        }
    }

    /**
     * It has ended without a commit, as far as Spring knows.
     *
     * @param failure what went wrong with the commit or the rollback, if anything
     * @return the error for the caller in place of Spring's, which would not give the reason; or null
     */
    @Nullable
    UnexpectedRollbackException endedOtherwise(@Nullable Throwable failure) {
        OpenTransactions.end(this);
        if (status.isNested()) {
            // Its work is still there, or the server has undone more than that.
            for (OpenTransaction open = outer;
                    open != null && failure != null && rollingBack;
                    open = open.status.isNested() ? open.outer : null) {
                open.savepointFailure = failure;
            }
        } else {
            if (outer != null) {
                Throwable here = new Throwable("An inner transaction ends here");
                for (OpenTransaction open = outer; open != null; open = open.outer) {
                    open.latestInnerRollback = here;
                }
            }
            if (committing && !status.isReadOnly()) {
                // If the rollback after a failed commit fails too, its error replaces that of the commit.
                boolean replaced = failure != null && !vetoed && ManagerStack.isRollingBackAfterCommitFailure();
                TransactionEvents.nextFailureIsLateIf(error -> replaced || SqlErrors.isOutcomeUnknown(error));
            }
        }
        if (vetoed && failure == null) {
            return refusal;
        }
        if (failure != null
                || blamed == null
                || status.isLocalRollbackOnly()
                || !ManagerStack.isRollingBackInsteadOfCommit()) {
            return null;
        }
        return (undoneBy != null
                        ? new RollbackReason(RollbackReason.Kind.UNDONE, undoneBy)
                        : new RollbackReason(RollbackReason.Kind.MARKED, blamed))
                .exception(status.getTransactionName(), hasSavepoints);
    }
}
