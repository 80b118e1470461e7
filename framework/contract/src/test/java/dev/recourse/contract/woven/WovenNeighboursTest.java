package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.contract.Contract;
import dev.recourse.contract.Ledger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcTemplateAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AdviceMode;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.transaction.ReactiveTransaction;
import org.springframework.transaction.ReactiveTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Mono;

/** Spring's own aspects, woven into the same methods as ours. */
@Tag("woven")
@Tag("boot")
class WovenNeighboursTest extends Contract {
    private final ApplicationContextRunner database = Contexts.ASPECTJ_MODE.withConfiguration(AutoConfigurations.of(
            DataSourceAutoConfiguration.class,
            DataSourceTransactionManagerAutoConfiguration.class,
            JdbcTemplateAutoConfiguration.class));

    @EnableTransactionManagement(mode = AdviceMode.ASPECTJ)
    static class WovenTransactions {}

    @EnableTransactionManagement(proxyTargetClass = true)
    static class ProxiedTransactions {}

    @EnableMethodSecurity(mode = AdviceMode.ASPECTJ)
    static class WovenSecurity {}

    static class Importer {
        private int attempts;

        @Transactional
        @RetryOnError
        @DeferErrors
        private void load(Ledger ledger) throws IOException {
            ledger.write("attempt " + ++attempts);
            if (attempts == 1) {
                Conditions.defer("bad row");
            } else if (attempts == 2) {
                throw new IOException("Spring alone would commit");
            }
        }
    }

    static class Reactive implements ReactiveTransactionManager {
        final List<String> ends = new ArrayList<>();

        @Override
        public Mono<ReactiveTransaction> getReactiveTransaction(TransactionDefinition definition) {
            return Mono.just(new ReactiveTransaction() {});
        }

        @Override
        public Mono<Void> commit(ReactiveTransaction transaction) {
            return Mono.fromRunnable(() -> ends.add("commit"));
        }

        @Override
        public Mono<Void> rollback(ReactiveTransaction transaction) {
            return Mono.fromRunnable(() -> ends.add("rollback"));
        }
    }

    static class Feed {
        @Transactional
        @RetryOnError(on = IOException.class)
        public Mono<String> read(AtomicInteger attempts) {
            return attempts.incrementAndGet() < 3 ? Mono.error(new IOException("busy")) : Mono.just("read");
        }
    }

    static class Vault {
        @PreAuthorize("hasRole('ADMIN')")
        @Transactional
        @OnError(orElse = "fallback")
        public String open() {
            return "treasure";
        }
    }

    @Test
    void wovenTransactionLiesBetweenTheHalves() {
        database.withUserConfiguration(WovenTransactions.class)
                .withBean(Importer.class)
                .run(context -> {
                    Ledger ledger = new Ledger(context);

                    context.getBean(Importer.class).load(ledger);

                    assertThat(ledger.entries()).containsExactly("attempt 3");
                });
    }

    @Test
    void wovenSecurityIsOutsideAllOfOurs() {
        database.withUserConfiguration(WovenTransactions.class, WovenSecurity.class)
                .withBean(Vault.class)
                .run(context -> {
                    Vault vault = context.getBean(Vault.class);

                    assertThat(AopUtils.isAopProxy(vault)).isFalse();
                    assertThatThrownBy(vault::open).isInstanceOf(AuthenticationException.class);
                });
    }

    @Test
    void wovenSecurityInsideAProxysTransactionIsRefused() {
        Contexts.assertRefused(
                database.withUserConfiguration(ProxiedTransactions.class, WovenSecurity.class)
                        .withBean(Vault.class),
                """
                @OnError on Vault.open(): it must run inside security, which is woven, and outside a transaction, \
                cache or retry, which is in a proxy.
                Weave both or neither.""");
    }

    @Test
    void wovenReactiveTransactionRollsBackAnAttemptWithACheckedError() {
        Contexts.ASPECTJ_MODE
                .withUserConfiguration(WovenTransactions.class)
                .withBean(Reactive.class)
                .withBean(Feed.class)
                .run(context -> {
                    assertThat(context.getBean(Feed.class)
                                    .read(new AtomicInteger())
                                    .block())
                            .isEqualTo("read");
                    assertThat(context.getBean(Reactive.class).ends).containsExactly("rollback", "rollback", "commit");
                });
    }
}
