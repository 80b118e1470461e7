package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class PoliciesTest {
    private final Policy lenient = Policy.define("lenient");
    private final Policy strict = Policy.define("strict");
    private final Policies both = Policies.of(List.of(strict, lenient));

    @Test
    void policiesAreFoundByName() {
        assertThat(both.get("strict")).isSameAs(strict);
        assertThat(both.find("ask")).isEmpty();
        assertThat(both.names()).containsExactly("lenient", "strict");
        assertThat(both.all()).containsExactly(lenient, strict);
    }

    @Test
    void anUnknownNameListsWhatIsKnown() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> both.get("leniant"))
                .withMessage("There is no policy named leniant. Did you mean lenient? Known: lenient, strict.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Policies.of(List.of()).get("a\nb"))
                .withMessage("There is no policy named a\\nb. No policies are defined.");
    }

    @Test
    void aRegisteredNameIsTakenUntilItIsClosed() {
        try (var first = Policies.register(lenient)) {
            try (var second = Policies.register(strict)) {
                assertThat(Policies.registered().all()).containsExactly(lenient, strict);
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Policies.register(Policy.define("strict")))
                        .withMessage("There are two policies named strict. Rename or remove one.");
            }
            assertThat(Policies.registered().all()).containsExactly(lenient);
        }
    }

    @Test
    void closingTwiceLeavesALaterRegistrationAlone() {
        Registration earlier = Policies.register(lenient);
        earlier.close();
        try (var later = Policies.register(lenient)) {
            earlier.close();

            assertThat(Policies.registered().find("lenient")).containsSame(lenient);
        }
    }
}
