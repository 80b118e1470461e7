package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.Policy;
import dev.recourse.Restarts;
import dev.recourse.Step;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import org.junit.jupiter.api.Test;

/** Recourse's own reports of misuse are no item's fault, so what stands for all errors does not recover from them. */
class MisuseTest extends Contract {
    interface Service {
        void guarded();

        String named();

        void observed();
    }

    private final Service service = advise(new Service() {
        @Override
        @Deferrable
        @Restartable
        @OnError
        @RetryOnError
        public void guarded() {
            misuse();
        }

        @Override
        @OnError(on = IllegalStateException.class, orElse = "taken")
        public String named() {
            return misuse();
        }

        @Override
        @RethrowAs(type = UnsupportedOperationException.class)
        @OnError(value = "see", rethrow = true)
        @OnCondition("see")
        public void observed() {
            misuse();
        }

        private void see(Exception error) {
            events.add("seen");
        }
    });

    private String misuse() {
        events.add("called");
        return Restarts.invoke("missing");
    }

    @Test
    void itIsNotRetriedRecoveredSkippedOrDeferred() {
        Policy lenient = Policy.define("lenient").whenAny(Step.skip());

        assertThatIllegalStateException()
                .isThrownBy(() -> Conditions.deferErrors(() -> lenient.run(service::guarded)))
                .withMessageStartingWith("There is no restart named missing.");
        assertThat(events).containsExactly("called");
    }

    @Test
    void aHandlerThatNamesItsTypeTakesIt() {
        assertThat(service.named()).isEqualTo("taken");
    }

    @Test
    void itIsStillObservedTranslatedAndCaptured() {
        Outcome<Void> outcome = Conditions.capture(
                () -> Policy.define("lenient").whenError(Step.exit()).run(service::observed));

        assertThat(outcome.error()).containsInstanceOf(UnsupportedOperationException.class);
        assertThat(events).containsExactly("called", "seen", "seen");
    }
}
