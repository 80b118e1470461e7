package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import java.io.IOException;
import java.util.List;

/** Conditions and restarts for the tests of policies and helpers. */
final class PolicyFixtures {
    record Odd(String message) implements Warning {}

    record Note(String message) implements Message {}

    record Tick(String message) implements Condition {}

    private PolicyFixtures() {}

    static Policy policy() {
        return Policy.define("p");
    }

    /** Offers what a restartable method offers. Its empty value is "skipped". */
    static String restartable(Block<String, ?> body) {
        var restarts = List.of(
                StandardRestarts.useValue(String.class, false),
                StandardRestarts.retry(),
                StandardRestarts.skip(() -> "skipped"));
        return BlockRun.within(new RestartScope<>(restarts, "call"), body);
    }

    /** A restartable call that throws, without signalling. */
    static String badRow(String text) {
        return restartable(() -> Watcher.fail(new IOException(text)));
    }

    static List<String> texts(Outcome<?> outcome) {
        return outcome.occurrences().stream().map(Occurrence::message).toList();
    }
}
