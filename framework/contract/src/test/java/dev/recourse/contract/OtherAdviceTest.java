package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.annotation.Transactional;

/** A proxy's transaction, security and other advice have the same place beside woven advice as beside a proxy's. */
@Tag("boot")
class OtherAdviceTest extends Contract {
    private final Ledger ledger = new Ledger(Boot.context());

    @AfterEach
    void logOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void recoveredFailureIsRolledBackBeforeTheHandlerRuns() {
        Supplier<List<String>> service = advise(new Supplier<List<String>>() {
            @Override
            @Transactional
            @OnError("committed")
            public List<String> get() {
                ledger.write("half done");
                throw failure;
            }

            private List<String> committed() {
                return ledger.entries();
            }
        });

        assertThat(service.get()).isEmpty();
        assertThat(ledger.entries()).isEmpty();
    }

    @Test
    void checkedExceptionThatIsRecoveredFromIsRolledBackToo() throws Exception {
        Callable<String> service = advise(new Callable<String>() {
            @Override
            @Transactional
            @OnError(orElse = "recovered")
            public String call() throws IOException {
                ledger.write("half done");
                throw new IOException();
            }
        });

        assertThat(service.call()).isEqualTo("recovered");
        assertThat(ledger.entries()).isEmpty();
    }

    @Test
    void eachAttemptHasItsOwnTransactionAndEachHalfRunsOnce() {
        Runnable service = advise(new Runnable() {
            @Override
            @Transactional
            @RetryOnError
            @Finally("close")
            @WithMessage("entered")
            public void run() {
                events.add("attempt");
                ledger.write("attempt " + events.size());
                if (events.size() < 3) {
                    throw new IllegalStateException();
                }
            }

            private void close() {
                events.add("close");
            }
        });

        assertThat(signalledBy(service)).hasSize(3);
        assertThat(events).containsExactly("attempt", "attempt", "attempt", "close");
        assertThat(ledger.entries()).containsExactly("attempt 3");
    }

    @Test
    void deferredErrorsRollTheTransactionBack() {
        @Transactional
        class Service implements Runnable {
            @Override
            @DeferErrors
            @OnError(on = DeferredErrorsException.class)
            public void run() {
                Conditions.defer("bad row");
                ledger.write("good row");
                events.add("went on");
            }
        }
        Runnable service = advise(new Service());

        service.run();

        assertThat(events).containsExactly("went on");
        assertThat(ledger.entries()).isEmpty();
    }

    @Test
    void noHandlerTurnsADenialIntoAResult() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @PreAuthorize("hasRole('ADMIN')")
            @Transactional
            @OnError(orElse = "fallback")
            public String get() {
                throw failure;
            }
        });

        logInAs("ROLE_GUEST");
        assertThatThrownBy(service::get).isInstanceOf(AccessDeniedException.class);
        logInAs("ROLE_ADMIN");
        assertThat(service.get()).isEqualTo("fallback");
    }

    @Test
    void everyAttemptGoesThroughOtherAdviceOfTheProxy() {
        Runnable service = advise(new Runnable() {
            @Override
            @Boot.Traced
            @RetryOnError(attempts = 2)
            @WithMessage("entered")
            public void run() {
                throw new IllegalStateException();
            }
        });

        assertThat(signalledBy(() -> assertThatThrownBy(service::run).isInstanceOf(IllegalStateException.class)))
                .containsExactlyInAnyOrder("traced", "traced", "entered", "entered");
    }

    @Test
    @Tag("woven")
    void recursionBehindAProxyIsAdvisedInFull() {
        Consumer<Integer> service = advise(new Consumer<Integer>() {
            @Override
            @Transactional
            @Finally("close")
            public void accept(Integer from) {
                if (from > 1) {
                    accept(from - 1);
                }
            }

            private void close(Integer from) {
                events.add("close " + from);
            }
        });

        service.accept(3);

        assertThat(events).containsExactly("close 1", "close 2", "close 3");
    }

    private static void logInAs(String role) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ada", "", role));
    }
}
