package dev.recourse.spring.internal.transaction;

import dev.recourse.DeferredErrorsException;
import dev.recourse.aspects.internal.call.Continuation;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.weaving.WovenApplication;
import dev.recourse.internal.integration.TransactionEvents;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.aop.support.AopUtils;
import org.springframework.transaction.NoTransactionException;
import org.springframework.transaction.ReactiveTransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.TransactionAspectSupport;

/**
 * Runs just inside a transaction. Spring commits after a checked exception, which would keep half-done work if the
 * exception is then recovered from or tried again, or if errors were deferred before it.
 */
public final class RollbackInterceptor implements MethodInterceptor {
    private final TransactionAspectSupport advice;
    private final Plan plan;

    private RollbackInterceptor(TransactionAspectSupport advice, Plan plan) {
        this.advice = advice;
        this.plan = plan;
    }

    /**
     * Gives the transaction's interceptor with ours around it. The parameter is untyped so that the caller links
     * without Spring's transaction support.
     */
    public static List<Object> around(Object transaction, Plan plan) {
        var inside = new RollbackInterceptor((TransactionAspectSupport) transaction, plan);
        if (!plan.isReactive()) {
            return List.of(transaction, inside);
        }
        MethodInterceptor outside = invocation -> inside.outside(invocation.proceed());
        return List.of(outside, transaction, inside);
    }

    /** Does the same for Spring's woven transaction aspect, which has no chain to join. */
    public static WovenApplication.Transactions woven(Object aspect) {
        var advice = (TransactionAspectSupport) aspect;
        return new WovenApplication.Transactions() {
            @Override
            public @Nullable Object inside(Plan plan, Continuation body) throws Throwable {
                return new RollbackInterceptor(advice, plan).run(plan.method(), plan.targetClass(), body);
            }

            @Override
            public @Nullable Object outside(Plan plan, @Nullable Object result) {
                return plan.isReactive() ? new RollbackInterceptor(advice, plan).outside(result) : result;
            }
        };
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Object target = invocation.getThis();
        return run(
                invocation.getMethod(), target == null ? null : AopUtils.getTargetClass(target), invocation::proceed);
    }

    private @Nullable Object run(Method method, @Nullable Class<?> targetClass, Continuation body) throws Throwable {
        DeclaredTransaction declared = DeclaredTransaction.of(advice, method, targetClass);
        if (declared == null) {
            return body.proceed();
        }
        if (plan.isReactive() && declared.manager() instanceof ReactiveTransactionManager) {
            return ReactiveRollback.inside(plan, body, error -> mustRollBack(declared, error));
        }
        try {
            Object result = body.proceed();
            Exception failed = TransactionEvents.checkedFailureOf(result);
            if (failed != null) {
                leaving(declared, failed);
            } else if (plan.outer() != null && !plan.isAsync()) {
                currentStatus().map(OpenTransactions::of).ifPresent(OpenTransaction::advisedCallReturned);
            }
            return result;
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception checked) {
            leaving(declared, checked);
            throw checked;
        }
    }

    private @Nullable Object outside(@Nullable Object result) {
        if (!(result instanceof Publisher<?>)) {
            // A flow, which is to stay as it is unless Spring has converted it too.
            DeclaredTransaction declared = DeclaredTransaction.of(advice, plan.method(), plan.targetClass());
            if (declared == null || !(declared.manager() instanceof ReactiveTransactionManager)) {
                return result;
            }
        }
        return ReactiveRollback.outside(plan, result);
    }

    private void leaving(DeclaredTransaction declared, Exception checked) {
        if (mustRollBack(declared, checked)) {
            currentStatus().ifPresent(TransactionStatus::setRollbackOnly);
        }
    }

    private boolean mustRollBack(DeclaredTransaction declared, Exception checked) {
        return Stream.of(checked.getSuppressed()).anyMatch(DeferredErrorsException.class::isInstance)
                || (plan.outer() != null
                        && TransactionEvents.mayRecoverFrom(checked)
                        && !declared.isMeantToCommit(checked));
    }

    private static Optional<TransactionStatus> currentStatus() {
        try {
            return Optional.of(TransactionAspectSupport.currentTransactionStatus());
        } catch (NoTransactionException e) {
            // The advice has no transaction manager.
            return Optional.empty();
        }
    }
}
