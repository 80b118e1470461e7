package dev.recourse.spring.internal.transaction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** The transactions and savepoints that have begun on this thread. */
final class OpenTransactions {
    private static final ThreadLocal<@Nullable OpenTransaction> INNERMOST = new ThreadLocal<>();

    private OpenTransactions() {}

    static void begin(DefaultTransactionStatus status, TransactionManager manager) {
        INNERMOST.set(new OpenTransaction(status, manager, unfinished(INNERMOST.get())));
    }

    static void end(OpenTransaction ended) {
        INNERMOST.set(unfinished(ended.outer()));
    }

    static @Nullable OpenTransaction of(TransactionExecution transaction) {
        OpenTransaction open = INNERMOST.get();
        while (open != null && open.status() != transaction) {
            open = open.outer();
        }
        return open;
    }

    /** Those that this thread's statements can belong to, innermost first. */
    static List<OpenTransaction> active() {
        OpenTransaction innermost = INNERMOST.get();
        if (innermost == null) {
            return List.of();
        }
        List<OpenTransaction> active = new ArrayList<>();
        for (OpenTransaction open = innermost; open != null; open = open.outer()) {
            if (open.isActive()) {
                active.add(open);
            }
        }
        return active;
    }

    /** Another listener that throws keeps ours from hearing of an end. */
    private static @Nullable OpenTransaction unfinished(@Nullable OpenTransaction from) {
        OpenTransaction open = from;
        while (open != null && open.status().isCompleted()) {
            open = open.outer();
        }
        return open;
    }
}
