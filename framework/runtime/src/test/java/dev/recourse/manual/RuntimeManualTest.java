package dev.recourse.manual;

import static dev.recourse.Wrappers.insistently;
import static dev.recourse.Wrappers.possibly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Bulk;
import dev.recourse.Check;
import dev.recourse.Conditions;
import dev.recourse.Fallible;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Step;
import dev.recourse.TryCatch;
import dev.recourse.VoidBlock;
import dev.recourse.Warning;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of the manual's pages on the runtime and on policies. */
class RuntimeManualTest {
    // tag::signal
    record BelowSeaLevel(int feet) implements Warning {
        @Override
        public String message() {
            return feet + " ft is below sea level";
        }
    }

    static int elevation(String text) {
        if (!text.matches("-?\\d{1,5}")) {
            return Conditions.recoverable(int.class, new NumberFormatException("Not a height: " + text));
        }
        int feet = Integer.parseInt(text);
        if (feet < 0) {
            Conditions.warn(new BelowSeaLevel(feet));
        }
        return feet;
    }

    static List<Integer> elevations(String... texts) {
        return Stream.of(texts).map(text -> elevation(text)).toList();
    }
    // end::signal

    @Test
    void callingHandlersKeepTheLoopAlive() {
        // tag::handlers
        List<Integer> feet = Handlers.on(NumberFormatException.class, error -> Resolution.useValue(0))
                .and(BelowSeaLevel.class, warning -> Resolution.muffle())
                .call(() -> elevations("120", "n/a", "-11"));

        assertThat(feet).containsExactly(120, 0, -11);
        // end::handlers
    }

    @Test
    void exitingHandlersGiveTheResult() {
        // tag::try-catch
        String result = TryCatch.of(() -> "read " + elevations("120", "-11", "n/a"))
                .on(Warning.class, warning -> "gave up: " + warning.message())
                .call();

        assertThat(result).isEqualTo("gave up: -11 ft is below sea level");
        // end::try-catch
    }

    @Test
    void aCallerChoosesARestart() {
        // tag::restarts
        Restarts<Integer> ways = Restarts.offer("inMetres", arguments -> (int) arguments[0] * 328 / 100);

        int feet = Handlers.on(NumberFormatException.class, error -> Resolution.restart("inMetres", 100))
                .call(() -> ways.call(() -> Integer.parseInt("100 m")));

        assertThat(feet).isEqualTo(328);
        // end::restarts
    }

    @Test
    void checksDeferTheirErrors() {
        // tag::checks
        VoidBlock<RuntimeException> validate = () -> {
            Check.defer().require("ident is missing", false).require("latitude is out of range", true);
            Check.defer(() -> "a runway has no length").ifAny(List.of(900, 0), length -> length == 0);
        };

        assertThatThrownBy(() -> Conditions.deferErrors(validate))
                .hasMessage("2 errors occurred:\n  - ident is missing\n  - a runway has no length");
        // end::checks
    }

    @Test
    void anOutcomeHoldsTheValueAndTheConditions() {
        // tag::outcome
        Outcome<List<Integer>> outcome = Conditions.capture(() -> elevations("120", "-11"));

        assertThat(outcome.map(List::size).orElse(0)).isEqualTo(2);
        assertThat(outcome.warnings()).containsExactly(new BelowSeaLevel(-11));
        // end::outcome
    }

    @Test
    void wrappersNest() {
        // tag::wrappers
        Fallible<String, Integer> read = insistently(text -> elevation(text), 3, Duration.ofMillis(1));

        assertThat(Stream.of("120", "n/a").map(possibly(read, 0))).containsExactly(120, 0);
        // end::wrappers
    }

    @Test
    void aBulkSummaryPrintsAsATable() {
        // tag::bulk
        Bulk<String, Integer> bulk = Bulk.map(List.of("120", "n/a", "-11", "?"), text -> elevation(text));

        assertThat(bulk.values()).containsExactly(120, -11);
        assertThat(bulk.summary()).hasToString("""
                4 items, 2 failed
                kind     type                   count  items  first  message
                error    NumberFormatException  2      2      1      Not a height: n/a
                warning  BelowSeaLevel          1      1      2      -11 ft is below sea level""");
        // end::bulk
    }

    @Test
    void aPolicyInCodeAndInWordsDoTheSame() {
        // tag::policy
        Policy lenient = Policy.define("lenient")
                .when(NumberFormatException.class, Step.collect(), Step.useValue(0))
                .whenWarning(Step.log(), Step.muffle());

        Outcome<List<Integer>> outcome = Conditions.capture(() -> lenient.call(() -> elevations("120", "n/a", "-11")));

        assertThat(outcome.value()).containsExactly(120, 0, -11);
        assertThat(outcome.count(NumberFormatException.class)).isEqualTo(1);
        // end::policy

        // tag::words
        Policy parsed = Policy.define("lenient")
                .when("java.lang.NumberFormatException", "collect", "use-value=0")
                .when("warning", "log", "muffle");
        // end::words
        assertThat(parsed.call(() -> elevations("120", "n/a", "-11"))).isEqualTo(outcome.value());

        // tag::register
        try (Registration registration = Policies.register(lenient)) {
            assertThat(Policies.registered().get("lenient")).isSameAs(lenient);
        }
        // end::register
    }
}
