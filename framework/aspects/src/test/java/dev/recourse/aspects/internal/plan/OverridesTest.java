package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
    private static final String CLASS = Importer.class.getCanonicalName();
    private static final String PATH = "recourse.methods[" + CLASS;

    static class Failed extends RuntimeException {
        Failed(String message) {
            super(message);
        }
    }

    static class Importer extends Recording {
        @RetryOnError(attempts = 2, jitter = "1ns")
        public String load(String[] files, int limit) {
            return plain();
        }

        @RetryOnError(attempts = 2)
        public String load() {
            return plain();
        }

        public String plain() {
            events.add("ran");
            return raise(new IOException("disk"));
        }

        @OnError("fallback")
        String recovered() {
            return plain();
        }

        @RethrowAs(type = IllegalStateException.class)
        String translated() {
            return plain();
        }

        public String fallback() {
            return "handler";
        }
    }

    static class Special extends Importer {}

    static class Bare {
        void run() {}
    }

    private static PlanningContext host(Map<String, Map<String, String>> overrides) {
        return new PlanningContext() {
            @Override
            public Map<String, Map<String, String>> overrides() {
                return overrides;
            }

            @Override
            public String resolve(String text) {
                if (text.contains("missing")) {
                    throw new IllegalArgumentException("no such property");
                }
                return text.replace("${fallback}", "resolved");
            }
        };
    }

    private static Calls with(String member, Map<String, String> values) {
        return new Calls(host(Map.of(CLASS + member, values)));
    }

    private static List<String> attempts(Class<?> type, Map<String, Map<String, String>> overrides) {
        return new Planner(host(overrides))
                .plans(type).stream()
                        .flatMap(plan -> plan.describe().stream()
                                .flatMap(step -> step.attributes().stream())
                                .filter(attribute -> attribute.name().equals("attempts"))
                                .map(attribute -> plan + " " + attribute.value()))
                        .toList();
    }

    @Test
    void anOverloadWinsOverAMethodOverAClassOverTheAnnotation() {
        assertThat(attempts(
                        Importer.class,
                        Map.of(
                                CLASS,
                                Map.of("retry.attempts", "3"),
                                CLASS + "#load",
                                Map.of("retry.attempts", "4"),
                                Importer.class.getName() + "#load(String..., int)",
                                Map.of("retry.attempts", " 5"))))
                .containsExactly("Importer.load() 4", "Importer.load(String[], int) 5", "Importer.plain() 3");
    }

    @Test
    void theNearestClassWins() {
        assertThat(attempts(
                        Special.class,
                        Map.of(
                                CLASS + "#load()",
                                Map.of("retry.attempts", "3"),
                                Special.class.getName() + "#load()",
                                Map.of("retry.attempts", "4"))))
                .containsExactly("Importer.load() 4", "Importer.load(String[], int) 2");
    }

    @Test
    void retryWorksOnAMethodWithoutAnyAnnotation() {
        Importer importer = new Importer();
        Calls calls = with("#plain", Map.of("retry.attempts", "4"));

        assertThat(calls.failure(importer, "plain")).hasMessage("disk");
        assertThat(importer.events).hasSize(4);
        assertThat(calls.plan(Importer.class, "plain").describe())
                .extracting(Plan.Step::source)
                .containsExactly("configuration");
    }

    @Test
    void aPlanSaysWhereEachValueCameFrom() {
        Map<String, String> values = Map.of(
                "retry.maxDelay",
                "2s",
                "retry.multiplier",
                "1.5",
                "retry.on[0]",
                "java.io.IOException",
                "retry.on[1]",
                "java.lang.Error, ");
        String key = PATH + "#load]" + ".retry.";

        assertThat(with("#load", values)
                        .plan(Importer.class, "load")
                        .describe()
                        .get(0)
                        .attributes())
                .containsSubsequence(
                        new Plan.Attribute("attempts", "2", "annotation"),
                        new Plan.Attribute("delay", "0ms", "default"),
                        new Plan.Attribute("except", "", "default"),
                        new Plan.Attribute("jitter", "0ms", "default"),
                        new Plan.Attribute("maxDelay", "2s", key + "max-delay"),
                        new Plan.Attribute("multiplier", "1.5", key + "multiplier"),
                        new Plan.Attribute("on", "java.io.IOException, java.lang.Error", key + "on"));
    }

    @Test
    void aConfiguredLiteralReplacesTheHandlerAndIsDescribedUnresolved() {
        Calls calls = with("#recovered", Map.of("on-error.or-else", "${fallback}", "on-error.search-causes", "TRUE"));

        assertThat(calls.run(new Importer(), "recovered")).isEqualTo("resolved");
        assertThat(calls.plan(Importer.class, "recovered").describe().get(0).attributes())
                .extracting(Plan.Attribute::value)
                .containsExactly("", "", "${fallback}", "false", "true", "fallback");
    }

    @Test
    void aNestedClassMayBeWrittenWithDots() {
        assertThat(with("", Map.of("rethrow-as.type", Failed.class.getCanonicalName()))
                        .failure(new Importer(), "translated"))
                .isInstanceOf(Failed.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retry.atempts          | 1                | there is no such key.                            | Did you mean retry.attempts? The keys here are: retry.attempts, retry.delay, retry.multiplier, retry.max-delay, retry.jitter, retry.on, retry.except, retry.search-causes, retry.when, retry.when-result, retry.delay-from, retry.retry-after, retry.timeout, retry.budget.
            retry.policy           | a                | there is no such key.                            | Did you mean policy? The keys here are: retry.attempts, retry.delay, retry.multiplier, retry.max-delay, retry.jitter, retry.on, retry.except, retry.search-causes, retry.when, retry.when-result, retry.delay-from, retry.retry-after, retry.timeout, retry.budget.
            attempts               | 1                | there is no such key.                            | Did you mean retry.attempts? A key starts with one of: finally, restartable, rethrow-as, on-error, on-success, split, retry, defer-errors, warnings-as-errors, muffle-warnings, muffle-messages, policy, on-warning, on-message, on-condition, log-conditions, with-warning, with-message.
            retry.attempts         | 1.5              | "1.5" is not a whole number.                     | Write one such as 3.
            retry.multiplier       | big              | "big" is not a number.                           | Write one such as 1.0.
            on-error.rethrow       | yes              | "yes" is not a boolean.                          | Write true or false.
            retry.on               | java.io.Missing  | there is no class named java.io.Missing.         | Write the name with its package.
            retry.on               | java.lang.String | java.lang.String is not a kind of Throwable.     | Name a subtype of java.lang.Throwable.
            defer-errors.max       | 5                | Importer.load has no @DeferErrors.               | Add the annotation or remove the key. Only policy, retry and split work without an annotation.
            """)
    void aBadKeyOrValueIsNamed(String key, String value, String problem, String remedy) {
        assertThat(with("#load", Map.of(key, value)).mistakes(Importer.class))
                .containsExactly(PATH + "#load]." + key + ": " + problem + "\n" + remedy);
    }

    @Test
    void aValueThatTheAnnotationRefusesNamesItsKey() {
        assertThat(with("#plain", Map.of("retry.delay", "${missing}")).mistakes(Importer.class))
                .containsExactly("""
                @RetryOnError on Importer.plain(): a placeholder in delay cannot be resolved (no such property).
                Define the property, or give a default as in ${name:default}.
                Configured by\s""" + PATH + "#plain].retry.delay.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#lod", "#load(int)", "#load(ring[],int)"})
    void aSelectorThatNamesNoMethodListsTheNearMisses(String member) {
        assertThat(with(member, Map.of("retry.attempts", "1")).mistakes(Importer.class))
                .containsExactly(
                        PATH + member + "]: Importer has no such method.\n"
                                + "Did you mean load() or load(String[], int)? Write Class#method, or Class#method(Type,Type) for one overload.");
    }

    @Test
    void aClassKeyThatReachesNoMethodIsAMistake() {
        String bare = Bare.class.getName();

        assertThat(new Calls(host(Map.of(bare, Map.of("retry.attempts", "2", "defer-errors.max", "2"))))
                        .mistakes(Bare.class))
                .containsExactly(
                        "recourse.methods[" + bare
                                + "].defer-errors.max: no method of Bare has @DeferErrors.\nAdd the annotation or remove the key. Only policy, retry and split work without an annotation.",
                        "recourse.methods[" + bare
                                + "].retry.attempts: Bare declares no public instance method to apply it to.\nName a method, as in "
                                + bare + "#method.");
    }

    @Test
    void selectorsThatNameNoPlannedClassAreKnown() {
        Planner planner = new Planner(host(Map.of(CLASS, Map.of(), "com.acme.Gone#run(", Map.of())));
        planner.plans(Special.class);

        assertThat(planner.unusedSelectors()).containsExactly("com.acme.Gone#run(");
    }

    @Test
    void aKeyAddsItsAnnotationBesideOthersAndChangesNoOther() {
        Plan plan = with("#recovered", Map.of("retry.on", "java.lang.Error")).plan(Importer.class, "recovered");

        assertThat(plan.describe())
                .flatExtracting(Plan.Step::attributes)
                .filteredOn(attribute -> attribute.name().equals("on"))
                .extracting(Plan.Attribute::value)
                .containsExactly("", "java.lang.Error");
    }
}
