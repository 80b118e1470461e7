package dev.recourse.spring.internal.transaction;

import dev.recourse.aspects.internal.call.Continuation;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.integration.TransactionEvents;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.transaction.reactive.TransactionContext;
import org.springframework.transaction.reactive.TransactionSynchronization;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/**
 * The work of {@link RollbackInterceptor} for a reactive transaction. Its status is out of reach, so a checked error
 * that must roll back passes Spring's advice inside an unchecked one.
 */
final class ReactiveRollback {
    private static final class Carrier extends RuntimeException {
        Carrier(Exception checked) {
            super("Rolls back for a checked error", checked, true, false);
        }
    }

    /** Tells the annotations outside the transaction of its commit, before any other callback can fail. */
    private record CommitNotice(ScopeSnapshot outerHalf) implements TransactionSynchronization, PriorityOrdered {
        @Override
        public Mono<Void> afterCommit() {
            return Mono.fromRunnable(() -> outerHalf.run(TransactionEvents::nextFailureIsLate));
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }

    private ReactiveRollback() {}

    static @Nullable Object inside(Plan plan, Continuation body, Predicate<Exception> mustRollBack) throws Throwable {
        Object result;
        try {
            result = body.proceed();
        } catch (Exception thrown) {
            result = plan.givesOneElement() ? Mono.error(thrown) : Flux.error(thrown);
        }
        ReactiveAdapter flow = flowAdapter(plan);
        if (flow == null) {
            return inside(plan, result, mustRollBack);
        }
        Publisher<?> elements = result instanceof Flux<?> failed ? failed : flow.toPublisher(result);
        return flow.fromPublisher(
                (Publisher<?>) Objects.requireNonNull(inside(plan, Flux.from(elements), mustRollBack)));
    }

    /** Spring's own conversion of a Kotlin flow; null if the method's result passes its advice as a publisher. */
    private static @Nullable ReactiveAdapter flowAdapter(Plan plan) {
        Class<?> type = plan.method().getReturnType();
        return plan.suspends() || Publisher.class.isAssignableFrom(type)
                ? null
                : ReactiveAdapterRegistry.getSharedInstance().getAdapter(type);
    }

    private static @Nullable Object inside(Plan plan, @Nullable Object result, Predicate<Exception> mustRollBack) {
        Function<ContextView, UnaryOperator<Throwable>> onSubscription = context -> {
            if (plan.outer() != null) {
                announceCommit(context);
            }
            return error -> leaving(error, context, mustRollBack);
        };
        if (result instanceof Mono<?> mono) {
            return Mono.deferContextual(context -> mono.onErrorMap(onSubscription.apply(context)));
        }
        return result instanceof Flux<?> flux
                ? Flux.deferContextual(context -> flux.onErrorMap(onSubscription.apply(context)))
                : result;
    }

    static @Nullable Object outside(Plan plan, @Nullable Object result) {
        ReactiveAdapter flow = flowAdapter(plan);
        if (flow != null) {
            return flow.fromPublisher(
                    Flux.from(flow.toPublisher(result)).onErrorMap(Carrier.class, Throwable::getCause));
        }
        if (result instanceof Mono<?> mono) {
            return mono.onErrorMap(Carrier.class, Throwable::getCause);
        }
        return result instanceof Flux<?> flux ? flux.onErrorMap(Carrier.class, Throwable::getCause) : result;
    }

    private static Throwable leaving(Throwable error, ContextView context, Predicate<Exception> mustRollBack) {
        if (DefaultTransactionWatcher.R2DBC) {
            R2dbcCommitGuard.leaving(error, context);
        }
        if (!(error instanceof Exception checked) || error instanceof RuntimeException) {
            return error;
        }
        ScopeSnapshot scopes = context.getOrDefault(ScopeSnapshot.KEY, null);
        boolean rollsBack = scopes == null ? mustRollBack.test(checked) : scopes.call(() -> mustRollBack.test(checked));
        return rollsBack ? new Carrier(checked) : error;
    }

    /** Only for the first advised call of a transaction. Any later one has joined it, and ends before the commit. */
    private static void announceCommit(ContextView context) {
        TransactionContext transaction = context.getOrDefault(TransactionContext.class, null);
        ScopeSnapshot outerHalf = context.getOrDefault(ScopeSnapshot.KEY, null);
        if (transaction == null || outerHalf == null || transaction.isCurrentTransactionReadOnly()) {
            return;
        }
        synchronized (transaction) {
            var callbacks = transaction.getSynchronizations();
            if (callbacks != null && callbacks.stream().noneMatch(CommitNotice.class::isInstance)) {
                callbacks.add(new CommitNotice(outerHalf));
            }
        }
    }
}
