package dev.recourse.spring.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.spring.Contexts;
import dev.recourse.spring.internal.transaction.Database;
import dev.recourse.spring.internal.transaction.Database.Rows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.support.AbstractPointcutAdvisor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor;

class ChangedOrderTest {

    @Configuration(proxyBeanMethods = false)
    @EnableCaching
    @EnableMethodSecurity
    @Import(Database.class)
    static class OtherAdvice {
        @Bean
        CacheManager cacheManager() {
            return new ConcurrentMapCacheManager();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableMethodSecurity(offset = Ordered.LOWEST_PRECEDENCE - 610)
    static class LateSecurity {}

    static class Vault {
        @Autowired
        Rows rows;

        @OnError(orElse = "fallback")
        @DeferErrors
        @Transactional
        @Cacheable(cacheNames = "vault", key = "'one'")
        @PreAuthorize("hasRole('CLERK')")
        public String open(boolean fail) {
            rows.add("entered");
            if (fail) {
                Conditions.defer("bad");
            }
            return "opened";
        }
    }

    static class Audited {
        @OnError(orElse = "fallback")
        @Transactional
        @PostAuthorize("returnObject == 'open'")
        public String read() {
            return "secret";
        }
    }

    static class Guarded {
        @OnError(orElse = "fallback")
        @PreAuthorize("denyAll")
        public String read() {
            return "secret";
        }
    }

    private static ApplicationContextRunner ordered(Class<?> bean, int transactions, int caches) {
        return Contexts.with(OtherAdvice.class, bean)
                .withInitializer(context -> context.addBeanFactoryPostProcessor(beans -> {
                    beans.addBeanPostProcessor(new BeanPostProcessor() {
                        @Override
                        public Object postProcessAfterInitialization(Object made, String name) {
                            if (made instanceof AbstractPointcutAdvisor advisor) {
                                advisor.setOrder(
                                        made instanceof BeanFactoryTransactionAttributeSourceAdvisor
                                                ? transactions
                                                : caches);
                            }
                            return made;
                        }
                    });
                }));
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,0", "0,5000", "5000,0", "5000,6000", "2147483647,2147483646"})
    void whateverTheOrdersSecurityIsOutsideAndTheTransactionAndCacheBetween(int transactions, int caches) {
        ordered(Vault.class, transactions, caches).run(context -> {
            Vault vault = context.getBean(Vault.class);
            Users.signIn("ROLE_CLERK");
            assertThat(vault.open(true)).isEqualTo("fallback");
            assertThat(context.getBean(Rows.class).take()).isEmpty();
            assertThat(vault.open(false)).isEqualTo("opened");

            Users.signIn("ROLE_GUEST");
            assertThatThrownBy(() -> vault.open(false)).isInstanceOf(AccessDeniedException.class);
        });
    }

    @Test
    void securityThatIsOrderedLateIsStillOutside() {
        Users.signIn("ROLE_CLERK");
        Contexts.with(LateSecurity.class, Guarded.class)
                .run(context -> assertThatThrownBy(context.getBean(Guarded.class)::read)
                        .isInstanceOf(AccessDeniedException.class));
    }

    @Test
    void aTransactionThatMustSeeADenialLeavesNoPlaceAndIsRefused() {
        assertThat(Contexts.mistakes(ordered(Audited.class, 0, 1))).isEqualTo("""
                @OnError on Audited.read(): it must run inside security and outside the transaction, but the transaction is ordered outside @PostAuthorize, so that a denial rolls it back.
                Move the Recourse annotation to a bean that this method calls, or to one that calls it.""");
    }
}
