package dev.recourse.spring.internal.transaction;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.r2dbc.connection.ConnectionHolder;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.reactive.GenericReactiveTransaction;

/** Keeps track of the R2DBC transactions that their server has rolled back, and of rollbacks to savepoints. */
final class R2dbcRollbacks implements TransactionExecutionListener {
    // Each transaction has a holder of its own. The error may not be seen again: Spring's own can take its place.
    private static final Map<ConnectionHolder, Throwable> UNDONE = Collections.synchronizedMap(new WeakHashMap<>());

    // An error belongs to the innermost transaction that it is seen in. A reactive stack trace does not show which.
    private static final Set<Throwable> ATTRIBUTED =
            Collections.newSetFromMap(Collections.synchronizedMap(new WeakHashMap<>()));

    static void note(ConnectionHolder holder, Object condition) {
        SqlErrors.Reported sql = SqlErrors.possibleRollback(condition);
        if (sql != null && endsTransaction(holder, sql) && ATTRIBUTED.add(sql.error())) {
            UNDONE.putIfAbsent(holder, (Throwable) condition);
        }
    }

    /** The error with which the server has rolled back this transaction; null if it has not. */
    static @Nullable Throwable of(ConnectionHolder holder) {
        return UNDONE.get(holder);
    }

    private static boolean endsTransaction(ConnectionHolder holder, SqlErrors.Reported sql) {
        String product = holder.getConnection().getMetadata().getDatabaseProductName();
        return SqlErrors.isMySql(product)
                ? SqlErrors.MYSQL_ROLLBACKS.contains(sql.code())
                : !SqlErrors.isPostgres(product) && sql.state().equals("40001");
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        if (transaction.isNested() && transaction instanceof GenericReactiveTransaction status) {
            var fields = new DirectFieldAccessor(status.getTransaction());
            if (fields.isReadableProperty(TransactionHints.HOLDER_FIELD)
                    && fields.getPropertyValue(TransactionHints.HOLDER_FIELD) instanceof ConnectionHolder holder) {
                if (failure == null) {
                    // The savepoint has undone the call that left this mark. Spring takes it off only for JDBC.
                    holder.resetRollbackOnly();
                } else {
                    UNDONE.putIfAbsent(holder, failure);
                }
            }
        }
    }
}
