package dev.recourse.test;

import static dev.recourse.test.RecourseAssertions.assertThatBlock;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.test.Runway.Unlit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

// tag::extension
@ExtendWith(RecourseExtension.class)
class TestingManualTest {
    @Test
    void aShortRunwayWarns(TestConditions conditions) {
        conditions.expectWarning(Unlit.class);

        assertThat(Runway.length("900")).isEqualTo(900);
    }

    @Test
    void anUnknownLengthCanBeAssumed(TestConditions conditions) {
        conditions.choose(NumberFormatException.class, Resolution.restart("assume", 5000));

        assertThat(Runway.length("n/a")).isEqualTo(5000);
    }
    // end::extension

    @Test
    void assertionsCheckOneBlock() {
        // tag::assertions
        assertThatBlock(() -> Runway.length("900"))
                .hasValue(900)
                .hasWarning(Unlit.class)
                .hasNoMessages();

        assertThatBlock(() -> Runway.validate("x", "900", "y")).hasDeferredErrors("bad length x", "bad length y");

        Handlers assume = Handlers.on(NumberFormatException.class, error -> Resolution.restart("assume", 5000));
        assertThatBlock(assume, () -> Runway.length("n/a")).hasValue(5000).hasNoWarnings();
        // end::assertions
    }
    // tag::extension
}
// end::extension
