package dev.recourse.spring.internal.transaction;

import dev.recourse.DeferredErrorsException;
import dev.recourse.internal.Recovery;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.transaction.NoTransactionException;
import org.springframework.transaction.interceptor.NoRollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/**
 * Runs just inside a transaction. Spring commits after a checked exception, which would keep half-done work if the
 * exception is then recovered from or tried again, or if errors were deferred before it.
 */
public final class RollbackInterceptor implements MethodInterceptor {
    private final TransactionInterceptor transaction;
    private final boolean insideOuterHalf;

    private RollbackInterceptor(TransactionInterceptor transaction, boolean insideOuterHalf) {
        this.transaction = transaction;
        this.insideOuterHalf = insideOuterHalf;
    }

    /** The parameter is untyped so that the caller links without Spring's transaction support. */
    public static Object inside(Object transactionInterceptor, boolean insideOuterHalf) {
        return new RollbackInterceptor((TransactionInterceptor) transactionInterceptor, insideOuterHalf);
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        try {
            return invocation.proceed();
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception checked) {
            if (carriesDeferred(checked)
                    || (insideOuterHalf && Recovery.isAhead(checked) && !isMeantToCommit(invocation, checked))) {
                rollBack();
            }
            throw checked;
        }
    }

    private static boolean carriesDeferred(Exception error) {
        return Stream.of(error.getSuppressed()).anyMatch(DeferredErrorsException.class::isInstance);
    }

    /** Whether {@code noRollbackFor} names it. If {@code rollbackFor} names it more closely, Spring rolls back anyway. */
    private boolean isMeantToCommit(MethodInvocation invocation, Exception error) {
        Object target = invocation.getThis();
        TransactionAttributeSource source = transaction.getTransactionAttributeSource();
        return source != null
                && source.getTransactionAttribute(
                                invocation.getMethod(), target == null ? null : AopUtils.getTargetClass(target))
                        instanceof RuleBasedTransactionAttribute rules
                && rules.getRollbackRules().stream()
                        .anyMatch(rule -> rule instanceof NoRollbackRuleAttribute && rule.getDepth(error) >= 0);
    }

    private static void rollBack() {
        try {
            TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
        } catch (NoTransactionException e) {
            // The interceptor found nothing to begin for this method, or the transaction is a reactive one.
        }
    }
}
