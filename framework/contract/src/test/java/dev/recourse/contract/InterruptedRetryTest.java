package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Policy;
import dev.recourse.Step;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An interrupt during a retry's wait ends the work: only a handler that names the interrupt can take its error. */
class InterruptedRetryTest extends Contract {
    interface Client {
        String withFallback();

        String withFallbackForTheInterrupt();

        void skippable();

        void deferrable();

        void translated();
    }

    private final Client client = advise(new Client() {
        @Override
        @OnError(orElse = "all errors")
        @RetryOnError(attempts = 5, delay = "1h")
        public String withFallback() {
            return shutDown();
        }

        @Override
        @OnError(on = IllegalStateException.class, orElse = "its own type")
        @OnError("interrupted")
        @RetryOnError(attempts = 5, delay = "1h")
        public String withFallbackForTheInterrupt() {
            return shutDown();
        }

        @Override
        @Restartable
        @RetryOnError(attempts = 5, delay = "1h")
        public void skippable() {
            shutDown();
        }

        @Override
        @Deferrable
        @RetryOnError(attempts = 5, delay = "1h")
        public void deferrable() {
            shutDown();
        }

        @Override
        @RethrowAs(type = UnsupportedOperationException.class)
        @RetryOnError(attempts = 5, delay = "1h")
        public void translated() {
            shutDown();
        }

        private String interrupted(InterruptedException interrupt) {
            return "interrupted after " + interrupt.getCause().getMessage();
        }
    });

    private String shutDown() {
        events.add("attempt");
        Thread.currentThread().interrupt();
        throw failure;
    }

    @AfterEach
    void theFlagIsKeptAndNoAttemptFollows() {
        assertThat(Thread.interrupted()).isTrue();
        assertThat(events).containsExactly("attempt");
    }

    @Test
    void aFallbackDoesNotTakeIt() {
        assertThatThrownBy(client::withFallback).isSameAs(failure);
    }

    @Test
    void aFallbackThatNamesTheInterruptGetsThat() {
        assertThat(client.withFallbackForTheInterrupt()).isEqualTo("interrupted after broken");
    }

    @Test
    void aPolicyDoesNotSkipIt() {
        Policy lenient = Policy.define("lenient").whenError(Step.skip());

        assertThatThrownBy(() -> lenient.run(() -> List.of(1, 2).forEach(row -> client.skippable())))
                .isSameAs(failure);
    }

    @Test
    void aRuleThatNamesTheInterruptSkipsIt() {
        Policy.define("named").when(InterruptedException.class, Step.skip()).run(client::skippable);
    }

    @Test
    void itIsNeitherDeferredNorCaptured() {
        assertThatThrownBy(() -> Conditions.capture(() -> Conditions.deferErrors(client::deferrable)))
                .isSameAs(failure);
    }

    @Test
    void translatingAndWrappingDoNotMakeItAnOrdinaryError() {
        assertThatThrownBy(() -> Conditions.capture(() -> {
                    try {
                        client.translated();
                    } catch (UnsupportedOperationException e) {
                        throw new IOException(e);
                    }
                }))
                .isInstanceOf(IOException.class)
                .hasRootCause(failure);
    }
}
