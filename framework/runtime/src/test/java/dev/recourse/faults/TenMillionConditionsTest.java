package dev.recourse.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("forked")
class TenMillionConditionsTest {
    private static final int COUNT = 10_000_000;

    record Odd(int row) implements Warning {
        @Override
        public String message() {
            return "row " + row;
        }
    }

    static final class Bad extends ConditionException {
        Bad() {
            super("bad", null, false);
        }
    }

    @Test
    void oneScopeCountsThemAllInASmallHeap() throws Exception {
        assertThat(Fork.output(TenMillionConditionsTest.class, "-Xmx64m").lines())
                .containsExactly("10000000 warnings, 10000 kept", "10000000 resumed", "1000000 caught");
    }

    public static void main(String[] arguments) {
        Outcome<Void> outcome =
                Conditions.capture(() -> IntStream.range(0, COUNT).forEach(row -> Conditions.warn(new Odd(row))));
        System.out.println(
                outcome.count(Odd.class) + " warnings, " + outcome.warnings().size() + " kept");

        int resumed = Handlers.on(Bad.class, e -> Resolution.useValue(1))
                .call(() -> IntStream.range(0, COUNT)
                        .map(row -> Conditions.recoverable(int.class, new Bad()))
                        .sum());
        System.out.println(resumed + " resumed");

        int caught = Conditions.deferErrors(
                () -> IntStream.range(0, COUNT / 10).map(row -> stopAndCatch()).sum());
        System.out.println(caught + " caught");
    }

    private static int stopAndCatch() {
        try {
            return Conditions.stop(new Bad());
        } catch (Bad e) {
            return 1;
        }
    }
}
