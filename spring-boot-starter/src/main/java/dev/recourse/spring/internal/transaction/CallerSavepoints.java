package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.integration.TransactionEvents;
import java.sql.Savepoint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionSynchronizationUtils;

/** The savepoints of one split call in the transactions that its parts join. */
final class CallerSavepoints implements TransactionWatcher.Savepoints {
    /** How many subtransactions that have written PostgreSQL keeps at hand for a transaction. */
    private static final int CACHED_BY_POSTGRES = 64;

    private static final Set<Integer> APART = Set.of(
            TransactionDefinition.PROPAGATION_REQUIRES_NEW,
            TransactionDefinition.PROPAGATION_NOT_SUPPORTED,
            TransactionDefinition.PROPAGATION_NEVER);

    private final String name;
    private final List<OpenTransaction> joined;
    // Those of them in which the method does not have Spring set a savepoint.
    private final List<OpenTransaction> marked;
    private int released;

    private CallerSavepoints(String name, List<OpenTransaction> joined, boolean nested) {
        this.name = name;
        this.joined = joined;
        this.marked = nested ? List.of() : joined;
    }

    /**
     * Null if the parts need none.
     *
     * @param declared null for a block, or a method without a transaction, whose code may join any
     */
    static TransactionWatcher.@Nullable Savepoints of(String name, @Nullable DeclaredTransaction declared) {
        if (declared != null && APART.stream().anyMatch(declared::has)) {
            return null;
        }
        TransactionManager manager = declared == null ? null : declared.manager();
        List<OpenTransaction> joined = OpenTransactions.active().stream()
                .filter(open -> !open.status().isNested() && (manager == null || open.isJoinedBy(manager)))
                .filter(open -> declared != null
                        || open.hasSavepoints()
                        || !open.status().isReadOnly())
                .toList();
        if (!joined.stream().allMatch(OpenTransaction::hasSavepoints)) {
            throw TransactionEvents.misuse(
                    name
                            + ": its parts would join the caller's transaction, in which a failed part cannot be undone alone, because JPA and JTA have no savepoints.\n"
                            + "Call it outside that transaction, or give the method propagation REQUIRES_NEW; or NOT_SUPPORTED if it needs no database.");
        }
        boolean nested = declared != null && declared.has(TransactionDefinition.PROPAGATION_NESTED);
        return joined.isEmpty() ? null : new CallerSavepoints(name, joined, nested);
    }

    @Override
    public Savepoint set() {
        List<Object> savepoints =
                marked.stream().map(open -> open.status().createSavepoint()).toList();
        List<TransactionSynchronization> callbacks = callbacks();
        return new Savepoint() {
            @Override
            public void release() {
                marked.forEach(OpenTransaction::checkPart);
                for (int i = 0; i < marked.size(); i++) {
                    marked.get(i).status().releaseSavepoint(savepoints.get(i));
                }
                countReleased();
            }

            @Override
            public void rollBack() {
                for (int i = 0; i < marked.size(); i++) {
                    marked.get(i).rollBackTo(savepoints.get(i));
                }
                discardCallbacksSince(callbacks);
            }
        };
    }

    private void countReleased() {
        if (++released == CACHED_BY_POSTGRES + 1 && joined.stream().anyMatch(OpenTransaction::isOnPostgres)) {
            LoggerFactory.getLogger("dev.recourse")
                    .warn(
                            "{}: more than {} parts have a savepoint in the caller's transaction, which slows PostgreSQL down until that ends. Raise chunkSize, or call it outside a transaction.",
                            name,
                            CACHED_BY_POSTGRES);
        }
    }

    private static List<TransactionSynchronization> callbacks() {
        return TransactionSynchronizationManager.isSynchronizationActive()
                ? TransactionSynchronizationManager.getSynchronizations()
                : List.of();
    }

    /** Spring would keep them, and announce at the commit what was rolled back. They hear of a rollback instead. */
    private static void discardCallbacksSince(List<TransactionSynchronization> before) {
        List<TransactionSynchronization> now = callbacks();
        if (now.size() == before.size()) {
            return;
        }
        Set<TransactionSynchronization> kept = new HashSet<>(before);
        List<TransactionSynchronization> added =
                now.stream().filter(callback -> !kept.contains(callback)).toList();
        TransactionSynchronizationManager.clearSynchronization();
        TransactionSynchronizationManager.initSynchronization();
        try {
            added.forEach(TransactionSynchronizationManager::registerSynchronization);
            TransactionSynchronizationUtils.triggerBeforeCompletion();
        } finally {
            TransactionSynchronizationManager.clearSynchronization();
            TransactionSynchronizationManager.initSynchronization();
            before.forEach(TransactionSynchronizationManager::registerSynchronization);
        }
        TransactionSynchronizationUtils.invokeAfterCompletion(added, TransactionSynchronization.STATUS_ROLLED_BACK);
    }
}
