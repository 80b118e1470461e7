package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.Texts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.AbstractTransactionStatus;

/**
 * Explains why a commit fails after an inner transactional call has failed and its error was recovered from. As a
 * listener it also covers a transaction that a template, or a bean with no advice of ours, has begun.
 */
final class DoomedTransactions implements TransactionExecutionListener {
    private static final ThreadLocal<@Nullable Open> INNERMOST = new ThreadLocal<>();

    /** A transaction or savepoint that has begun on this thread. */
    private static final class Open {
        final TransactionExecution transaction;
        final @Nullable Open outer;

        @Nullable
        Object blamed;

        Open(TransactionExecution transaction, @Nullable Open outer) {
            this.transaction = transaction;
            this.outer = outer;
        }
    }

    /** Notes the first failure that is seen once a transaction can only roll back. */
    static void blame(Object condition) {
        Open open = unfinished(INNERMOST.get());
        if (open != null && open.blamed == null && open.transaction.isRollbackOnly()) {
            open.blamed = condition;
        }
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        if (failure == null) {
            INNERMOST.set(new Open(transaction, unfinished(INNERMOST.get())));
        }
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        end(transaction);
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        Object blamed = end(transaction);
        boolean wanted = transaction instanceof AbstractTransactionStatus status && status.isLocalRollbackOnly();
        if (blamed != null && failure == null && !wanted && isCommitting()) {
            // The rollback is complete, and Spring would throw the same type next, without the reason.
            throw new UnexpectedRollbackException(
                    explain(transaction, blamed), blamed instanceof Throwable error ? error : null);
        }
    }

    private static @Nullable Object end(TransactionExecution transaction) {
        for (Open open = INNERMOST.get(); open != null; open = open.outer) {
            if (open.transaction == transaction) {
                INNERMOST.set(unfinished(open.outer));
                return open.blamed;
            }
        }
        return null;
    }

    /** Another listener that throws keeps this one from hearing of an end. */
    private static @Nullable Open unfinished(@Nullable Open from) {
        Open open = from;
        while (open != null && open.transaction.isCompleted()) {
            open = open.outer;
        }
        return open;
    }

    /** A listener is not told whether the rollback was asked for; only the stack shows that. */
    private static boolean isCommitting() {
        String manager = AbstractPlatformTransactionManager.class.getName();
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().equals(manager))
                        .map(StackWalker.StackFrame::getMethodName)
                        .filter(name -> name.equals("commit") || name.equals("rollback"))
                        .findFirst()
                        .equals(Optional.of("commit")));
    }

    private static String explain(TransactionExecution transaction, Object blamed) {
        String name = transaction.getTransactionName();
        return "The transaction " + (name.isEmpty() ? "" : name + " ")
                + "was rolled back, because a call that had joined it ended with "
                + blamed.getClass().getSimpleName() + ": " + Texts.oneLine(Texts.of(blamed)) + "\n"
                + "Recovering from that does not save the transaction. Give the inner method propagation NESTED or"
                + " REQUIRES_NEW, or recover outside the outermost @Transactional.";
    }
}
