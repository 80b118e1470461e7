package dev.recourse.spring.internal.parking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Policy;
import dev.recourse.Step;
import dev.recourse.annotation.Parkable;
import dev.recourse.spring.Contexts;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.SecurityContextHolder;

class ReplayingUserTest {
    @EnableMethodSecurity
    @Configuration(proxyBeanMethods = false)
    static class Secured {}

    static class Refunds {
        @PreAuthorize("hasRole('CLERK')")
        @Parkable("refund")
        public void refund(int cents) {
            throw new IllegalStateException("as "
                    + SecurityContextHolder.getContext().getAuthentication().getName());
        }
    }

    private static void logIn(String name, String role) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken(name, "", role));
    }

    @AfterEach
    void logOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void aReplayPassesSecurityAsTheUserWhoReplays() {
        Contexts.with(Refunds.class, Secured.class)
                .withConfiguration(AutoConfigurations.of(ParkingAutoConfiguration.class))
                .withBean(
                        DataSource.class,
                        () -> new EmbeddedDatabaseBuilder()
                                .setType(EmbeddedDatabaseType.H2)
                                .generateUniqueName(true)
                                .build())
                .run(context -> {
                    ParkedCalls calls = context.getBean(ParkedCalls.class);
                    logIn("first", "ROLE_CLERK");
                    Policy.define("p")
                            .whenError(Step.park())
                            .run(() -> context.getBean(Refunds.class).refund(1));

                    logIn("guest", "ROLE_GUEST");
                    assertThatThrownBy(() -> calls.replay(1)).isInstanceOf(AccessDeniedException.class);
                    assertThat(calls.get(1).orElseThrow().replays()).isZero();

                    logIn("second", "ROLE_CLERK");
                    calls.replay(1);
                    assertThat(calls.get(1).orElseThrow().errors())
                            .extracting(ParkedCall.Problem::message)
                            .containsExactly("as second");
                });
    }
}
