package dev.recourse;

import static dev.recourse.PolicyFixtures.policy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyMistakesTest {
    private static final String KINDS = "Give the full name of a class, or one of error, warning, message, any, other.";
    private static final String STEPS =
            "The steps are log, collect, muffle, defer, skip, retry, park, exit, use-value, restart, to-warning, to-message, to-error, raise.";
    private static final String RAISE = "To pass the condition on as it is, use raise.";
    private static final String REPEATS = "Write just retry, or a number from 1 up, as in retry=3.";
    private static final String BEFORE = "Remove it, or put it before that rule.";

    /** Rules such as {@code "error: log skip; any: log"}. */
    private static Policy parse(String rules) {
        Policy policy = policy();
        for (String rule : rules.split("; ", -1)) {
            String[] parts = rule.split(":", -1);
            policy = policy.when(
                    parts[0],
                    Stream.of(parts[1].split(" ", -1))
                            .filter(step -> !step.isEmpty())
                            .toArray(String[]::new));
        }
        return policy;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "warnings: log | there is no such class or kind | Did you mean warning? " + KINDS,
                "IOException: log | there is no such class or kind | Did you mean java.io.IOException? " + KINDS,
                "java.lang.IOException: log | there is no such class or kind | Did you mean java.io.IOException? "
                        + KINDS,
                "com.acme.Gone: log | there is no such class or kind | " + KINDS,
                "java.lang.String: log | this class is never signalled | Name an exception, or a type that implements Condition.",
                "any: mufle | there is no step named \"mufle\" | Did you mean muffle? " + STEPS,
                "any: useValue=1 | there is no step named \"useValue\" | Did you mean use-value? " + STEPS,
                "any: | the rule has no steps | Give it at least one. " + RAISE,
                "any: exit=1 | exit takes no value | Write just exit.",
                "any: skip=0 | skip=0 does not give a number of skips | Write just skip, or a number from 1 up, as in skip=3.",
                "any: use-value | use-value needs a value | Write it as in use-value=0.",
                "any: restart=useValue | the restart useValue needs one value | Write it as in use-value=0.",
                "any: restart | restart needs a name | Write it as in restart=abort.",
                "any: restart= | restart needs a name | Write it as in restart=abort.",
                "any: retry=0 | retry=0 does not give a number of repeats | " + REPEATS,
                "any: retry=often | retry=often does not give a number of repeats | " + REPEATS,
                "error: muffle | an error cannot be muffled | Use skip, use-value, defer or exit.",
                "java.io.IOException: muffle | an error cannot be muffled | Use skip, use-value, defer or exit.",
                "warning: defer | only an error can be deferred | Use collect, or to-error with a rule that defers the error.",
                "java.lang.Error: defer | an Error, an interrupt or a cancellation cannot be deferred | Use skip or exit.",
                "error: to-error | to-error would change nothing | Remove it. " + RAISE,
                "warning: to-warning | to-warning would change nothing | Remove it. " + RAISE,
                "message: to-message | to-message would change nothing | Remove it. " + RAISE,
                "warning: muffle collect | collect is never reached, because muffle has decided by then | Remove it, or put it before muffle.",
                "any: log exit skip | skip is never reached, because exit has decided by then | Remove it, or put it before exit.",
                "error: raise log | log is never reached, because raise has decided by then | Remove it, or put it before raise.",
                "any: to-error muffle | muffle is never reached, because to-error has decided by then | Remove it, or put it before to-error.",
                "error: use-value=1 use-value=2 | use-value is given twice | Remove one.",
                "error: exit; java.io.IOException: skip | the rule is never reached, because \"when error then [exit]\" has decided by then | "
                        + BEFORE,
                "any: muffle; warning: log | the rule is never reached, because \"when any then [muffle]\" has decided by then | "
                        + BEFORE,
                "message: to-warning; message: log | the rule is never reached, because \"when message then [to-warning]\" has decided by then | "
                        + BEFORE,
                "other: raise; other: log | the rule is never reached, because \"when other then [raise]\" has decided by then | "
                        + BEFORE,
                "java.lang.Error: raise; java.lang.AssertionError: log | the rule is never reached, because \"when java.lang.Error then [raise]\" has decided by then | "
                        + BEFORE,
                "any: log; other: log | a rule for any leaves nothing for other | Remove one of the two rules.",
                "other: log; any: log | a rule for any leaves nothing for other | Remove one of the two rules."
            })
    void aMistakeNamesItsRuleCauseAndRemedy(String rules, String problem, String remedy) {
        String last = rules.replaceFirst(".*; ", "").replaceFirst(":.*", "");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(rules))
                .withMessage("Policy p, when " + last + ": " + problem + ".\n" + remedy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "any: muffle skip",
                "any: muffle; error: skip",
                "error: skip; java.io.IOException: exit",
                "error: to-warning; error: exit",
                "error: exit; java.lang.InterruptedException: exit",
                "java.io.IOException: exit; error: exit",
                "other: exit; warning: muffle",
                "other: log; other: exit",
                "warning: to-message; any: log"
            })
    void aRuleIsRefusedOnlyIfItCanNeverAct(String rules) {
        assertThat(parse(rules).toString().split("when ", -1)).hasSize(rules.split("; ", -1).length + 1);
    }

    @Test
    void rulesBuiltInCodeAreCheckedToo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> policy().when(PolicyFixtures.Tick.class, Step.defer()))
                .withMessageStartingWith(
                        "Policy p, when dev.recourse.PolicyFixtures$Tick: only an error can be deferred.");
    }

    @Test
    void badArgumentsAreRefusedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Policy.define(" "))
                .withMessage("A policy needs a name.");
        assertThatIllegalArgumentException().isThrownBy(() -> Step.restart("")).withMessage("A restart needs a name.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Step.retry(0))
                .withMessage("repeats must be at least 1, but is 0.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> policy().when("", "log"))
                .withMessageStartingWith("Policy p, when \"\": there is no such class");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> policy().whenAny(new Step() {}))
                .withMessage("Do not implement Step. Get one from its static methods.");
    }
}
