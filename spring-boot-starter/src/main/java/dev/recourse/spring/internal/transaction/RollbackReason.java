package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.internal.util.Causes;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.UnexpectedRollbackException;

/**
 * Why a transaction in which something was recovered cannot commit.
 *
 * @param condition the first error that did the harm, or the warning for which a call was unwound
 */
record RollbackReason(Kind kind, Object condition) {
    enum Kind {
        /** Spring or Hibernate has marked the transaction rollback-only. */
        MARKED("a call that had joined it ended with"),
        /** PostgreSQL takes no more statements. */
        ABORTED("the database aborted it at"),
        /** The server has undone all of it, savepoints included. */
        UNDONE("the database undid all of it at");

        private final String clause;

        Kind(String clause) {
            this.clause = clause;
        }
    }

    UnexpectedRollbackException exception(String transaction, boolean hasSavepoints) {
        return new UnexpectedRollbackException(message(transaction, "was rolled back", hasSavepoints), cause());
    }

    /** Adds the reason to a later error, which would otherwise say only that the transaction is unusable. */
    void explain(Throwable later, String transaction, boolean hasSavepoints) {
        if (!(condition instanceof Throwable first && Causes.include(later, first))) {
            TransactionEvents.explain(later, message(transaction, "can only roll back", hasSavepoints), cause());
        }
    }

    private @Nullable Throwable cause() {
        return condition instanceof Throwable error ? error : null;
    }

    private String message(String transaction, String state, boolean hasSavepoints) {
        String propagation = hasSavepoints && kind != Kind.UNDONE ? "NESTED or REQUIRES_NEW" : "REQUIRES_NEW";
        return "The transaction " + (transaction.isEmpty() ? "" : transaction + " ") + state + ", because "
                + kind.clause + " "
                + condition.getClass().getSimpleName() + ": " + ConditionTexts.forLog(condition) + "\n"
                + "Recovering from that does not save the transaction. Give the inner method propagation " + propagation
                + ", or recover outside the outermost @Transactional.";
    }
}
