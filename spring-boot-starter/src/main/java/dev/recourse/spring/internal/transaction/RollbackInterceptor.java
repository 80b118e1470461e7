package dev.recourse.spring.internal.transaction;

import dev.recourse.DeferredErrorsException;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.Recovery;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.transaction.NoTransactionException;
import org.springframework.transaction.interceptor.NoRollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;

/**
 * Runs just inside a transaction. Spring commits after a checked exception, which would keep half-done work if the
 * exception is then recovered from or tried again, or if errors were deferred before it.
 */
public final class RollbackInterceptor implements MethodInterceptor {
    private final TransactionAspectSupport transaction;
    private final boolean insideOuterHalf;

    private RollbackInterceptor(TransactionAspectSupport transaction, boolean insideOuterHalf) {
        this.transaction = transaction;
        this.insideOuterHalf = insideOuterHalf;
    }

    /** The parameter is untyped so that the caller links without Spring's transaction support. */
    public static Object inside(Object transactionInterceptor, boolean insideOuterHalf) {
        return new RollbackInterceptor((TransactionAspectSupport) transactionInterceptor, insideOuterHalf);
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        try {
            Object result = invocation.proceed();
            Exception failed = Recovery.checkedFailureOf(result);
            if (failed != null) {
                leaving(invocation, failed);
            }
            return result;
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception checked) {
            leaving(invocation, checked);
            throw checked;
        }
    }

    /** Does the same inside Spring's woven transaction aspect, which has no chain to join. */
    public static void leavingWoven(Object aspect, Plan plan, Class<?> targetClass, Exception checked) {
        RollbackInterceptor guard = new RollbackInterceptor((TransactionAspectSupport) aspect, plan.outer() != null);
        TransactionAttribute attribute = guard.attribute(plan.method(), targetClass);
        if (attribute != null) {
            guard.leaving(attribute, checked);
        }
    }

    private void leaving(MethodInvocation invocation, Exception checked) {
        Object target = invocation.getThis();
        leaving(attribute(invocation.getMethod(), target == null ? null : AopUtils.getTargetClass(target)), checked);
    }

    private void leaving(@Nullable TransactionAttribute attribute, Exception checked) {
        if (carriesDeferred(checked)
                || (insideOuterHalf && Recovery.isAhead(checked) && !isMeantToCommit(attribute, checked))) {
            rollBack();
        }
    }

    private @Nullable TransactionAttribute attribute(Method method, @Nullable Class<?> targetClass) {
        TransactionAttributeSource source = transaction.getTransactionAttributeSource();
        return source == null ? null : source.getTransactionAttribute(method, targetClass);
    }

    private static boolean carriesDeferred(Exception error) {
        return Stream.of(error.getSuppressed()).anyMatch(DeferredErrorsException.class::isInstance);
    }

    /** Whether {@code noRollbackFor} names it. If {@code rollbackFor} names it more closely, Spring rolls back anyway. */
    private static boolean isMeantToCommit(@Nullable TransactionAttribute attribute, Exception error) {
        return attribute instanceof RuleBasedTransactionAttribute rules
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
