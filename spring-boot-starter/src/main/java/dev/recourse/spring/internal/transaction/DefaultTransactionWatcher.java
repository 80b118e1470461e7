package dev.recourse.spring.internal.transaction;

import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.integration.TransactionEvents;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.transaction.NestedTransactionNotSupportedException;
import org.springframework.util.ClassUtils;

/** Passes failures and recoveries on to the transactions that they happen in. */
final class DefaultTransactionWatcher implements TransactionWatcher {
    static final boolean R2DBC = ClassUtils.isPresent(
            "org.springframework.r2dbc.connection.ConnectionHolder", DefaultTransactionWatcher.class.getClassLoader());

    private final BeanFactory beans;

    DefaultTransactionWatcher(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void bodyFailed(Object condition, @Nullable Object subscriberContext) {
        if (condition instanceof NestedTransactionNotSupportedException mistake) {
            TransactionEvents.explain(
                    mistake, TransactionChecks.NO_SAVEPOINTS + " " + TransactionChecks.INSTEAD_OF_NESTED, null);
        }
        List<OpenTransaction> active = OpenTransactions.active();
        if (!active.isEmpty()) {
            active.get(0).failed(condition);
        }
        if (R2DBC && subscriberContext != null) {
            R2dbcCommitGuard.failed(condition, subscriberContext);
        }
    }

    @Override
    public @Nullable RuntimeException recovering(Object condition, @Nullable Object subscriberContext) {
        RuntimeException reactive =
                R2DBC && subscriberContext != null ? R2dbcCommitGuard.recovering(condition, subscriberContext) : null;
        List<OpenTransaction> active = OpenTransactions.active();
        if (reactive != null || active.isEmpty()) {
            return reactive;
        }
        active.get(0).blame(condition);
        active.forEach(open -> open.recoveredFrom(condition));
        return active.get(0).refuseRecovery(condition);
    }

    @Override
    public TransactionWatcher.@Nullable Savepoints savepointsFor(
            String name, @Nullable Method method, @Nullable Class<?> targetClass) {
        return OpenTransactions.active().isEmpty()
                ? null
                : CallerSavepoints.of(name, method == null ? null : DeclaredTransaction.of(beans, method, targetClass));
    }
}
