package dev.recourse.spring.internal.transaction;

import io.r2dbc.spi.Result;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.r2dbc.connection.ConnectionHolder;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.reactive.TransactionContext;
import org.springframework.transaction.reactive.TransactionSynchronization;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Does for an R2DBC transaction what {@link CommitGuard} does for others. It is registered at the first recovery. */
final class R2dbcCommitGuard implements TransactionSynchronization {
    private final String name;
    private final ConnectionHolder holder;
    private final RecoveredErrors recovered = new RecoveredErrors();
    private volatile @Nullable Object blamed;

    // Once the server has undone the transaction, each further statement would commit by itself, so none may follow.
    private volatile @Nullable UnexpectedRollbackException refusal;

    private R2dbcCommitGuard(String name, ConnectionHolder holder) {
        this.name = name;
        this.holder = holder;
    }

    /** An error is leaving the transactional method that has this context. */
    static void leaving(Throwable error, ContextView context) {
        TransactionContext transaction = transactionOf(context);
        if (transaction != null) {
            holdersOf(transaction).forEach(holder -> R2dbcRollbacks.note(holder, error));
        }
    }

    static void failed(Object condition, Object context) {
        TransactionContext transaction = SqlErrors.isAborted(condition) ? transactionOf(context) : null;
        if (transaction != null) {
            guardsOf(transaction)
                    .findFirst()
                    .ifPresent(guard -> guard.recovered
                            .as(RollbackReason.Kind.ABORTED)
                            .explain((Throwable) condition, guard.name, true));
        }
    }

    /** Returns the error to end with instead, or null. */
    static @Nullable RuntimeException recovering(Object condition, Object context) {
        TransactionContext transaction = transactionOf(context);
        if (transaction == null) {
            return null;
        }
        // The calls of one transaction may run on several threads at once.
        synchronized (transaction) {
            holdersOf(transaction)
                    .forEach(holder -> guardOf(transaction, holder).recoveredFrom(condition));
            return guardsOf(transaction)
                    .flatMap(guard -> Stream.ofNullable(guard.refusal))
                    .findFirst()
                    .orElse(null);
        }
    }

    private static @Nullable TransactionContext transactionOf(Object context) {
        TransactionContext transaction = ((ContextView) context).getOrDefault(TransactionContext.class, null);
        return transaction != null
                        && transaction.isActualTransactionActive()
                        && transaction.getSynchronizations() != null
                ? transaction
                : null;
    }

    private static Stream<ConnectionHolder> holdersOf(TransactionContext transaction) {
        return transaction.getResources().values().stream()
                .filter(ConnectionHolder.class::isInstance)
                .map(ConnectionHolder.class::cast);
    }

    private static Stream<R2dbcCommitGuard> guardsOf(TransactionContext transaction) {
        return Stream.ofNullable(transaction.getSynchronizations())
                .flatMap(Set::stream)
                .filter(R2dbcCommitGuard.class::isInstance)
                .map(R2dbcCommitGuard.class::cast);
    }

    private static R2dbcCommitGuard guardOf(TransactionContext transaction, ConnectionHolder holder) {
        return guardsOf(transaction)
                .filter(guard -> guard.holder == holder)
                .findFirst()
                .orElseGet(() -> {
                    var guard = new R2dbcCommitGuard(
                            Objects.requireNonNullElse(transaction.getCurrentTransactionName(), ""), holder);
                    Objects.requireNonNull(transaction.getSynchronizations()).add(guard);
                    return guard;
                });
    }

    private void recoveredFrom(Object condition) {
        recovered.add(condition);
        if (!holder.isRollbackOnly()) {
            blamed = null;
        } else if (blamed == null) {
            blamed = condition;
        }
        R2dbcRollbacks.note(holder, condition);
        Throwable undoneBy = refusal == null ? R2dbcRollbacks.of(holder) : null;
        if (undoneBy != null) {
            refusal = new RollbackReason(RollbackReason.Kind.UNDONE, undoneBy).exception(name, true);
        }
    }

    /** It rolls back itself, since Spring takes this error to mean that the rollback has happened. */
    @Override
    public Mono<Void> beforeCommit(boolean readOnly) {
        return readOnly
                ? Mono.empty()
                : Mono.justOrEmpty(refusal)
                        .switchIfEmpty(Mono.defer(this::reasonToRollBack).map(reason -> reason.exception(name, true)))
                        .flatMap(error -> Mono.from(holder.getConnection().rollbackTransaction())
                                .then(Mono.error(error)));
    }

    private Mono<RollbackReason> reasonToRollBack() {
        Object marked = blamed;
        // Spring marks a reactive transaction too when a call that has joined it fails, but then commits it anyway.
        if (marked != null && holder.isRollbackOnly()) {
            return Mono.just(new RollbackReason(RollbackReason.Kind.MARKED, marked));
        }
        if (!SqlErrors.isPostgres(holder.getConnection().getMetadata().getDatabaseProductName())) {
            return Mono.empty();
        }
        return Flux.from(holder.getConnection().createStatement("select 1").execute())
                .flatMap(Result::getRowsUpdated)
                .then(Mono.<RollbackReason>empty())
                .onErrorResume(error -> SqlErrors.isAborted(error)
                        ? Mono.just(recovered.as(RollbackReason.Kind.ABORTED))
                        : Mono.empty());
    }
}
