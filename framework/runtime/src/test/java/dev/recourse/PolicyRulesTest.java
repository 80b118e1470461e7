package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.restartable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.PolicyFixtures.Odd;
import dev.recourse.PolicyFixtures.Tick;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.util.Unchecked;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyRulesTest {
    private static List<String> takenBy(Policy policy) {
        Map<String, Runnable> signals = new TreeMap<>(Map.of(
                "error", () -> Conditions.stop("e"),
                "warning", () -> Conditions.warn("w"),
                "odd", () -> Conditions.warn(new Odd("o")),
                "message", () -> Conditions.inform("m"),
                "tick", () -> Conditions.signal(new Tick("t"))));
        return signals.keySet().stream()
                .filter(name -> Conditions.capture(() -> policy.callOrElse(true, () -> {
                            signals.get(name).run();
                            return false;
                        }))
                        .orElse(false))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "error,error",
        "warning,odd warning",
        "message,message",
        "any,error message odd tick warning",
        "other,error message odd tick warning",
        "java.lang.RuntimeException,error",
        "dev.recourse.Condition,message odd tick warning",
        "dev.recourse.PolicyFixtures.Odd,odd",
        "dev.recourse.PolicyFixtures$Tick,tick"
    })
    void aRuleTakesItsKindOrClass(String when, String taken) {
        assertThat(String.join(" ", takenBy(policy().when(when, "exit")))).isEqualTo(taken);
    }

    @Test
    void otherTakesWhatNoRuleMatchesWhereverItStands() {
        Policy policy = policy().whenMessage(Step.log()).whenOther(Step.exit()).when(Odd.class, Step.skip());

        assertThat(takenBy(policy)).containsExactly("error", "tick", "warning");
    }

    @Test
    void rulesRunInOrderUntilOneDecides() {
        Policy policy = policy().when("error", "restart=none")
                .when(IOException.class, Step.useValue("second"))
                .whenAny(Step.skip());

        assertThat(policy.call(() -> badRow("a"))).isEqualTo("second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"any", "error", "other", "java.lang.Throwable"})
    void aBroadRuleLeavesErrorsInterruptsAndCancellationsAlone(String when) {
        Policy policy = policy().when(when, "skip", "exit");

        for (Throwable thrown :
                List.of(new OutOfMemoryError(), new InterruptedException(), new CancellationException())) {
            assertThatThrownBy(() -> policy.run(() -> restartable(() -> {
                        throw Unchecked.rethrow(thrown);
                    })))
                    .isSameAs(thrown);
        }
    }

    @Test
    void aNamedInterruptIsTakenAndTheFlagIsKept() throws InterruptedException {
        Policy policy = policy().whenError(Step.raise()).when(InterruptedException.class, Step.exit());

        String result = policy.callOrElse("left", () -> Watcher.fail(new InterruptedException()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result).isEqualTo("left");
    }

    @Test
    void addingARuleLeavesThePolicyAsItWas() {
        Policy first = policy().whenMessage(Step.exit());

        assertThat(takenBy(first.whenError(Step.exit()))).containsExactly("error", "message");
        assertThat(takenBy(first)).containsExactly("message");
    }

    @Test
    void aPolicyDescribesItselfWithoutItsValues() {
        Policy policy = policy().when("error", "retry=2", "restart=ask", "use-value=secret")
                .whenWarning(Step.toError());

        assertThat(policy)
                .hasToString(
                        "Policy p [when error then [retry=2, restart=ask, use-value], when warning then [to-error]]");
        assertThat(policy.call(() -> ScopeStack.top().describe()))
                .containsExactly(
                        "policy p: when error then [retry=2, restart=ask, use-value]",
                        "policy p: when warning then [to-error]");
    }

    @Test
    void aClassIsLookedUpWithTheGivenLoader() {
        String name = Odd.class.getName();

        assertThat(takenBy(policy().when(name, List.of("exit"), null))).containsExactly("odd");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> policy().when(name, List.of("exit"), ClassLoader.getPlatformClassLoader()));
    }
}
