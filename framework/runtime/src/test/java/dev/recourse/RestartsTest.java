package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class RestartsTest {
    private static final String SWALLOWED =
            " was swallowed on its way, most likely by catch (Throwable) or catch (Error)."
                    + " Catch Exception there, or rethrow what you caught.";

    private final Restarts<String> restarts =
            Restarts.<String>offer("skip", arguments -> "skipped").and("join", Arrays::toString);

    @Test
    void theRegistryListsEachNameOnceInnermostFirst() {
        List<String> seen = new ArrayList<>();
        Handlers look = Handlers.on(Exception.class, e -> {
            seen.addAll(Restarts.available());
            return Resolution.useValue("v");
        });

        restarts.run(() -> look.run(() -> Restarts.offer("join", arguments -> "inner")
                .call(() -> Conditions.recoverable(String.class, new ConditionException("x")))));

        assertThat(seen).containsExactly("useValue", "join", "skip");
        assertThat(Restarts.available()).isEmpty();
    }

    @Test
    void aRestartGetsItsArgumentsAndIsNoLongerOnOfferWhileItRuns() {
        assertThat(restarts.call(() -> Restarts.invoke("join", 1, "b"))).isEqualTo("[1, b]");
        assertThat(restarts.call(() -> Restarts.invoke("join", (Object[]) null)))
                .isEqualTo("[null]");
        assertThat(Restarts.offer("look", arguments -> Restarts.available()).call(() -> Restarts.invoke("look")))
                .isEmpty();
    }

    @Test
    void useValueMakesARecoverableCallReturnWithoutUnwinding() {
        Block<Integer, IOException> sum = () -> {
            try {
                return 1 + Conditions.recoverable(int.class, new IOException());
            } catch (Error unwinding) {
                return -1;
            }
        };

        assertThat(Conditions.capture(() -> Handlers.on(IOException.class, e -> Resolution.useValue(2))
                                .call(sum))
                        .value())
                .isEqualTo(3);
        assertThat(Conditions.capture(() -> Handlers.on(IOException.class, e -> Restarts.invoke("useValue", 4))
                                .call(sum))
                        .value())
                .isEqualTo(5);
    }

    @Test
    void aHandlerForARecoverableErrorCanStillChooseAnotherRestart() {
        assertThat(Handlers.on(Exception.class, e -> Resolution.skip())
                        .call(() ->
                                restarts.call(() -> Conditions.recoverable(String.class, new ConditionException("x")))))
                .isEqualTo("skipped");
    }

    @Test
    void aValueOfTheWrongTypeFailsAtOnceAndListsWhatIsAvailable() {
        assertThat(refusal(Resolution.useValue("two"), int.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(
                        "The restart useValue takes a value of type int, but got one of type String. Available: useValue, skip, join.");
        assertThat(refusal(Resolution.useValue(null), int.class))
                .hasMessage(
                        "The restart useValue takes a value of type int, but got null. Available: useValue, skip, join.");
        assertThat(refusal(Resolution.restart("useValue"), int.class))
                .hasMessage("The restart useValue takes one value, but got 0. Available: useValue, skip, join.");
        assertThat(refusal(Resolution.useValue(null), Integer.class)).isNull();
    }

    @Test
    void aRestartThatIsNotThereFailsAtOnceAndKeepsTheError() {
        Throwable thrown = refusal(Resolution.retry(), int.class);

        assertThat(thrown)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("There is no restart named retry. Available: useValue, skip, join.");
        assertThat(thrown.getSuppressed()).extracting(Throwable::getMessage).containsExactly("bad");
        assertThatThrownBy(() -> Restarts.invoke("skip"))
                .hasMessage("There is no restart named skip. No restarts are available.");
    }

    private Throwable refusal(Resolution resolution, Class<?> type) {
        return catchThrowable(() -> Handlers.on(ConditionException.class, e -> resolution)
                .run(() -> restarts.run(() -> Conditions.recoverable(type, new ConditionException("bad")))));
    }

    @Test
    void restartsNeedNamesOfTheirOwn() {
        assertThatThrownBy(() -> restarts.and("skip", arguments -> ""))
                .hasMessage("The restart skip is offered twice. Give each its own name.");
        assertThatThrownBy(() -> Restarts.offer(" ", arguments -> "")).hasMessage("A restart needs a name.");
    }

    @Test
    void anUnwindingHasNoStackAndSaysWhatItIs() {
        var seen = new AtomicReference<Error>();

        restarts.run(() -> {
            try {
                Restarts.invoke("skip");
            } catch (Error unwinding) {
                seen.set(unwinding);
                throw unwinding;
            }
        });

        assertThat(seen.get()).hasMessage("Recourse is unwinding to the restart skip. Let this pass: it is no error.");
        assertThat(seen.get().getStackTrace()).isEmpty();
    }

    @Test
    void anUnwindingSurvivesBeingWrappedAndIsSeenByNoHandler() throws Exception {
        Runnable skip = () -> Restarts.invoke("skip");
        Block<String, Exception> reflective = () -> {
            try {
                return (String) Runnable.class.getMethod("run").invoke(skip);
            } catch (InvocationTargetException e) {
                throw new IllegalStateException(e);
            }
        };

        assertThat(restarts.call(TryCatch.of(reflective)
                        .on(Exception.class, e -> "exception")
                        .on(Error.class, e -> "error")::call))
                .isEqualTo("skipped");
    }

    @Test
    void aSwallowedUnwindingFailsItsTarget() {
        assertThatThrownBy(() -> restarts.call(() -> "" + catchThrowable(() -> Restarts.invoke("skip"))))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("The unwinding to the restart skip" + SWALLOWED);
        assertThatThrownBy(() -> TryCatch.<Object, RuntimeException>of(() -> catchThrowable(() -> Conditions.warn("w")))
                        .on(Object.class, condition -> "handled")
                        .call())
                .hasMessage("The unwinding to the exiting handler for TextWarning" + SWALLOWED);
    }

    @Test
    void aSwallowedUnwindingIsReportedWhateverFollowsIt() {
        assertThatThrownBy(() -> restarts.run(() -> {
                    assertThat(catchThrowable(() -> Restarts.invoke("skip"))).isInstanceOf(Error.class);
                    Restarts.invoke("skip");
                }))
                .hasMessage("The unwinding to the restart skip" + SWALLOWED);

        Throwable later = catchThrowable(() -> restarts.run(() -> {
            assertThat(catchThrowable(() -> Restarts.invoke("skip"))).isInstanceOf(Error.class);
            Conditions.stop("later");
        }));
        assertThat(later).hasMessage("later");
        assertThat(later.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("The unwinding to the restart skip" + SWALLOWED);
    }

    @Test
    void aUseValueThatTheHandlerItselfSwallowsFailsTheSignallingCall() {
        Handlers swallowing = Handlers.on(Exception.class, e -> {
            assertThat(catchThrowable(() -> Restarts.invoke("useValue", "v"))).isInstanceOf(Error.class);
            return Resolution.decline();
        });

        assertThatThrownBy(
                        () -> swallowing.call(() -> Conditions.recoverable(String.class, new ConditionException("x"))))
                .hasMessage("The unwinding to the restart useValue" + SWALLOWED);
    }
}
