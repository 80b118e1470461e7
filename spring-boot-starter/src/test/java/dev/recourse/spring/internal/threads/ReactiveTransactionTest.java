package dev.recourse.spring.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.ReactiveTransaction;
import org.springframework.transaction.ReactiveTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Spring's reactive transaction between the halves of a plan, with a manager that changes threads as a driver does. */
class ReactiveTransactionTest {
    @EnableTransactionManagement
    @Configuration(proxyBeanMethods = false)
    static class Transactions {}

    static class Manager implements ReactiveTransactionManager {
        final List<String> events = new CopyOnWriteArrayList<>();

        @Override
        public Mono<ReactiveTransaction> getReactiveTransaction(TransactionDefinition definition) {
            return note("begin").thenReturn(new ReactiveTransaction() {});
        }

        @Override
        public Mono<Void> commit(ReactiveTransaction transaction) {
            return note("commit");
        }

        @Override
        public Mono<Void> rollback(ReactiveTransaction transaction) {
            return note("rollback");
        }

        private Mono<Void> note(String event) {
            return Mono.<Void>fromRunnable(() -> events.add(event)).subscribeOn(Schedulers.parallel());
        }
    }

    static class Orders {
        @Transactional
        @OnError(orElse = "refused")
        @OnSuccess("confirm")
        @RetryOnError(attempts = 2)
        @DeferErrors
        public Mono<String> place(int quantity) {
            return Mono.just("placed").publishOn(Schedulers.single()).doOnNext(order -> {
                if (quantity < 1) {
                    Conditions.defer("no quantity");
                }
            });
        }

        String confirm(String order) {
            return order + " and confirmed";
        }
    }

    private static void placing(int quantity, String result, String... events) {
        Contexts.with(Transactions.class, Manager.class, Orders.class).run(context -> {
            assertThat(context.getBean(Orders.class).place(quantity).block()).isEqualTo(result);
            assertThat(context.getBean(Manager.class).events).containsExactly(events);
        });
    }

    @Test
    void aSuccessIsCommitted() {
        placing(1, "placed and confirmed", "begin", "commit");
    }

    @Test
    void errorsDeferredInAnOperatorRollBackEachAttemptBeforeTheFallback() {
        placing(0, "refused", "begin", "rollback", "begin", "rollback");
    }
}
