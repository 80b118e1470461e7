package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsePolicyTest {
    private static final Policies POLICIES = Policies.of(List.of(
            Policy.define("quiet").when("warning", "muffle"),
            Policy.define("leave").when("warning", "exit")));

    static class Service extends Recording {
        @UsePolicy("quiet")
        String quiet() {
            return plain();
        }

        @UsePolicy("leave")
        @OnSuccess("note")
        List<String> leaving() {
            return List.of(plain());
        }

        String plain() {
            Conditions.warn("odd");
            return "ok";
        }

        void note() {
            events.add("success");
        }
    }

    static class Parser {
        @Restartable
        Optional<Integer> parse(String text) {
            return Optional.of(Integer.valueOf(text));
        }
    }

    static class Mistaken {
        @UsePolicy("leave")
        int exits() {
            return 0;
        }

        @UsePolicy("quite")
        void unknown() {}
    }

    static class PlainJava {
        @UsePolicy("registered")
        void run() {
            Conditions.warn("odd");
        }
    }

    private final Service service = new Service();
    private final Calls calls = new Calls(new PlanningContext() {
        @Override
        public Policies policies() {
            return POLICIES;
        }

        @Override
        public Map<String, Map<String, String>> overrides() {
            return Map.of(Service.class.getName() + "#plain", Map.of("policy", "quiet"));
        }
    });

    @ParameterizedTest
    @ValueSource(strings = {"quiet", "plain"})
    void aPolicyAppliesFromTheAnnotationOrFromTheConfigurationAlone(String method) {
        assertThat(Conditions.warningsAsErrors(() -> calls.run(service, method)))
                .isEqualTo("ok");
    }

    @Test
    void theTextOfUseValueBecomesTheContentOfAnOptional() {
        Policy policy = Policy.define("zero").when("error", "use-value=0");

        assertThat(policy.call(() -> calls.run(new Parser(), "parse", "n/a"))).isEqualTo(Optional.of(0));
    }

    @Test
    void anExitReturnsEmptyAndIsNoSuccess() {
        assertThat(calls.run(service, "leaving")).isEqualTo(List.of());
        assertThat(service.events).isEmpty();
    }

    @Test
    void anUnknownPolicyOrAnExitWithoutAnEmptyValueIsAMistake() {
        assertThat(calls.mistakes(Mistaken.class)).containsExactly("""
                @UsePolicy("leave") on Mistaken.exits(): the exit step of the policy leave returns the empty value, and int has none.
                Return void, an Optional, a collection, an array, a stream or a @Nullable type, or use another policy.""", """
                @UsePolicy("quite") on Mistaken.unknown(): no policy named quite.
                Did you mean quiet? Known: leave, quiet. Define it under recourse.policies, as a Policy bean, or without Spring by Policies.register.""");
    }

    @Test
    void plainJavaUsesTheRegisteredPolicies() {
        assertThat(new Calls().mistakes(PlainJava.class)).containsExactly("""
                @UsePolicy("registered") on PlainJava.run(): no policy named registered.
                Define it under recourse.policies, as a Policy bean, or without Spring by Policies.register.""");
        try (Registration registration =
                Policies.register(Policy.define("registered").when("warning", "muffle"))) {
            assertThat(Conditions.capture(() -> new Calls().run(new PlainJava(), "run"))
                            .occurrences())
                    .isEmpty();
        }
    }
}
