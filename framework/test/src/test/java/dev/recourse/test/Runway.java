package dev.recourse.test;

import dev.recourse.Check;
import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Restarts;
import dev.recourse.Warning;

/** The code under test in this module's tests and in the manual. */
final class Runway {
    record Unlit(String message) implements Warning {}

    record Surveyed(String message) implements Message {}

    private Runway() {}

    static int length(String text) {
        int feet = Restarts.<Integer>offer("assume", arguments -> (int) arguments[0])
                .call(() -> Integer.parseInt(text));
        if (feet < 1000) {
            Conditions.warn(new Unlit("too short for lights"));
        }
        return feet;
    }

    static void validate(String... lengths) {
        Conditions.deferErrors(() -> {
            for (String length : lengths) {
                Check.defer(() -> "bad length " + length).ifNot(length.matches("\\d+"));
            }
        });
    }
}
