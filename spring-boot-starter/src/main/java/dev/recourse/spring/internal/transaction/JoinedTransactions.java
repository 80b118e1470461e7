package dev.recourse.spring.internal.transaction;

import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionStatus;

/** Tells whether a statement would be part of a transaction that is open on this thread. */
public final class JoinedTransactions {
    private JoinedTransactions() {}

    /** The innermost transaction that a write to this data source would join; null if there is none that can still commit it. */
    public static @Nullable TransactionStatus on(Object dataSource) {
        return OpenTransactions.active().stream()
                .filter(open -> open.isOn(dataSource))
                .findFirst()
                .map(OpenTransaction::status)
                .filter(status -> !status.isReadOnly())
                .orElse(null);
    }
}
