package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import io.r2dbc.spi.ConnectionFactories;
import io.r2dbc.spi.ConnectionFactory;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.r2dbc.connection.R2dbcTransactionManager;
import org.springframework.r2dbc.core.DatabaseClient;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.reactive.TransactionSynchronization;
import org.springframework.transaction.reactive.TransactionSynchronizationManager;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Reactive transactions on real servers. */
class R2dbcTest {
    enum Server {
        POSTGRES(Stack.JDBC),
        MARIADB(Stack.MARIADB_JDBC);

        final Stack stack;

        Server(Stack stack) {
            this.stack = stack;
        }
    }

    @EnableTransactionManagement
    @Configuration(proxyBeanMethods = false)
    static class Transactions {
        @Bean
        R2dbcTransactionManager transactionManager(ConnectionFactory connections) {
            return new R2dbcTransactionManager(connections);
        }
    }

    interface Body {
        Mono<Void> call() throws IOException;
    }

    static class Orders {
        @Transactional
        @RetryOnError(attempts = 3)
        public Mono<Void> retried(Body body) throws IOException {
            return body.call();
        }

        @Transactional
        @OnError
        public Flux<Void> recoveredFlux(Mono<Void> work) {
            return work.flux();
        }

        @Transactional
        @DeferErrors
        public Mono<Void> deferring(Mono<Void> work) {
            return work.then(Mono.fromRunnable(() -> Conditions.defer("bad")))
                    .then(Mono.error(new IOException("disk")));
        }

        @Transactional
        public Mono<Void> inTransaction(Mono<Void> work) {
            return work;
        }

        @OnError
        public Mono<Void> recovered(Mono<Void> work) {
            return work;
        }

        @OnError
        @Transactional(propagation = Propagation.NESTED)
        public Mono<Void> recoveredNested(Mono<Void> work) {
            return work;
        }

        @OnError
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        public Mono<Void> recoveredApart(Mono<Void> work) {
            return work;
        }
    }

    private final AtomicInteger attempts = new AtomicInteger();
    private App app;
    private ConfigurableApplicationContext context;
    private DatabaseClient client;
    private Orders orders;

    private void start(Server server) {
        app = server.stack.app();
        ConnectionFactory connections = ConnectionFactories.get(app.database.r2dbcUrl());
        client = DatabaseClient.create(connections);
        context = App.builder(Transactions.class, Orders.class)
                .initializers((GenericApplicationContext beans) ->
                        beans.registerBean(ConnectionFactory.class, () -> connections))
                .run();
        orders = context.getBean(Orders.class);
    }

    @AfterEach
    void close() {
        if (context != null) {
            context.close();
        }
    }

    private Mono<Void> insert(int code) {
        return client.sql("insert into item (code) values (" + code + ")").then();
    }

    private Mono<Void> insertThenFailTwice() {
        int attempt = attempts.incrementAndGet();
        return insert(attempt).then(attempt < 3 ? Mono.error(new IOException("busy")) : Mono.empty());
    }

    @ParameterizedTest
    @EnumSource
    void anAttemptWithACheckedErrorIsRolledBack(Server server) throws IOException {
        start(server);
        orders.retried(this::insertThenFailTwice).block();

        assertThat(app.stored()).containsExactly(3);
    }

    @Test
    void theCheckedErrorOfTheLastAttemptLeavesAsItIs() {
        start(Server.POSTGRES);
        IOException error = new IOException("thrown, not emitted");

        assertThatThrownBy(() -> orders.retried(() -> {
                            attempts.incrementAndGet();
                            throw error;
                        })
                        .block())
                .cause()
                .isSameAs(error);
        assertThat(attempts).hasValue(3);
    }

    @Test
    void aCheckedErrorRollsBackBeforeAFallbackAndAfterDeferredErrors() {
        start(Server.POSTGRES);
        orders.recoveredFlux(insertThenFailTwice()).blockLast();
        assertThatThrownBy(() -> orders.deferring(insert(2)).block()).hasCauseInstanceOf(IOException.class);

        assertThat(app.stored()).isEmpty();
    }

    @Test
    void aRecoveryThatLosesTheTransactionThrowsWithItsError() {
        start(Server.POSTGRES);

        assertThatThrownBy(() -> orders.inTransaction(
                                insert(1).then(orders.recovered(insert(-1))).then(orders.recovered(insert(2))))
                        .block())
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasCauseInstanceOf(DataIntegrityViolationException.class);
        assertThatThrownBy(
                        () -> orders.inTransaction(orders.recovered(insert(-1)).then(orders.deferring(insert(2))))
                                .block())
                .hasStackTraceContaining(
                        "can only roll back, because the database aborted it at DataIntegrityViolationException");
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void attemptsThatJoinATransactionAreNotAllCommitted(Server server) throws IOException {
        start(server);
        Mono<Void> joined = orders.retried(this::insertThenFailTwice);

        assertThatThrownBy(() -> orders.inTransaction(joined).block())
                .isInstanceOf(UnexpectedRollbackException.class)
                .hasCauseInstanceOf(IOException.class);
        assertThat(app.stored()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theRemediesKeepTheGoodRows(Server server) {
        start(server);
        orders.inTransaction(insert(1)
                        .then(orders.recoveredNested(orders.inTransaction(insert(-1))))
                        .then(orders.recoveredApart(insert(-2)))
                        .then(insert(2)))
                .block();

        assertThat(app.stored()).containsExactly(1, 2);
    }

    private Mono<Void> losingADeadlock(int code) {
        return insert(code)
                .then(Mono.deferContextual(transaction -> Mono.<Void>fromRunnable(() ->
                                Work.unchecked(() -> Rival.winAgainst(
                                        app.database,
                                        code,
                                        next -> insert(next)
                                                .contextWrite(transaction)
                                                .block())))
                        .subscribeOn(Schedulers.boundedElastic())));
    }

    @Test
    void aDeadlockLosesItsOwnTransactionAndNoOther() {
        start(Server.MARIADB);

        for (Mono<Void> recovered :
                List.of(orders.recovered(losingADeadlock(2)), orders.recoveredNested(losingADeadlock(2)))) {
            assertThatThrownBy(
                            () -> orders.inTransaction(insert(1).then(recovered).then(insert(3)))
                                    .block())
                    .isInstanceOf(UnexpectedRollbackException.class);
            assertThat(app.stored()).isEmpty();
        }
        orders.inTransaction(orders.recoveredApart(losingADeadlock(2)).then(insert(3)))
                .block();
        assertThat(app.stored()).containsExactly(3);
    }

    @Test
    void anErrorAfterTheCommitIsNotRetried() {
        start(Server.POSTGRES);
        var error = new IllegalStateException("late");
        Mono<Void> failAfterCommit = TransactionSynchronizationManager.forCurrentTransaction()
                .doOnNext(callbacks -> callbacks.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public Mono<Void> afterCommit() {
                        return Mono.fromRunnable(() -> Conditions.stop(error));
                    }
                }))
                .then();

        assertThatThrownBy(() -> orders.retried(
                                () -> insert(attempts.incrementAndGet()).then(failAfterCommit))
                        .block())
                .isInstanceOf(IllegalStateException.class);
        assertThat(app.stored()).containsExactly(1);
    }
}
