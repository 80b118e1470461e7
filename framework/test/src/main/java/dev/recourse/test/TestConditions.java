package dev.recourse.test;

import dev.recourse.ConditionContext;
import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What one test expects and chooses. {@link RecourseExtension} supplies it as a parameter, and checks it when the test
 * has ended. Say what you expect before you call the code under test.
 *
 * <p>It is the outermost calling handler, so it does not hear what the code under test, or an assertion such as
 * {@link RecourseAssertions#assertThatBlock(Block)}, has dealt with. Other threads reach it through
 * {@link ConditionContext}.
 */
public final class TestConditions {
    private record Pick(Wanted wanted, Resolution resolution) {}

    private final List<Class<? extends Warning>> allowed;
    private final List<Wanted> expected = new ArrayList<>();
    private final List<Pick> picks = new ArrayList<>();
    private final List<Wanted> missing = new ArrayList<>();
    private final Listing heard = new Listing();
    private final Listing unexpected = new Listing();
    private final List<Duration> waits = new ArrayList<>();
    private boolean skipsWaits;

    TestConditions(List<Class<? extends Warning>> allowed) {
        this.allowed = allowed;
    }

    /** The test must signal at least one warning of this type. */
    public TestConditions expectWarning(Class<? extends Warning> type) {
        return expect(Wanted.of("a warning", type));
    }

    /** The test must signal at least one warning with exactly this text. */
    public TestConditions expectWarning(String text) {
        return expect(Wanted.of("the warning", Warning.class, text));
    }

    /** The test must signal at least one message of this type. */
    public TestConditions expectMessage(Class<? extends Message> type) {
        return expect(Wanted.of("a message", type));
    }

    /** The test must signal at least one message with exactly this text. */
    public TestConditions expectMessage(String text) {
        return expect(Wanted.of("the message", Message.class, text));
    }

    /**
     * Answers each condition or ordinary error of this type, of which there must be at least one. Where several choices
     * match, the latest wins, so a test can change its mind.
     */
    public synchronized TestConditions choose(Class<?> type, Resolution resolution) {
        Wanted wanted = Wanted.of("a condition", type);
        picks.add(0, new Pick(wanted, Objects.requireNonNull(resolution, "resolution")));
        return expect(wanted);
    }

    /** Has the retries in this test go on at once. A skipped wait still counts towards a timeout. */
    public synchronized TestConditions skipRetryWaits() {
        skipsWaits = true;
        return this;
    }

    /** The waits that the retries in this test have begun or skipped so far, in order. */
    public synchronized List<Duration> retryWaits() {
        return List.copyOf(waits);
    }

    synchronized boolean recordWait(Duration wait) {
        waits.add(wait);
        return skipsWaits;
    }

    private synchronized TestConditions expect(Wanted wanted) {
        expected.add(wanted);
        missing.add(wanted);
        return this;
    }

    Handlers handlers() {
        return Handlers.on(Object.class, this::hear);
    }

    private synchronized Resolution hear(Object condition) {
        heard.add(condition);
        missing.removeIf(wanted -> wanted.test().test(condition));
        if (condition instanceof Warning && !isWelcome(condition)) {
            unexpected.add(condition);
        }
        return picks.stream()
                .filter(pick -> pick.wanted().test().test(condition))
                .findFirst()
                .map(Pick::resolution)
                .orElse(Resolution.decline());
    }

    private boolean isWelcome(Object warning) {
        return allowed.stream().anyMatch(type -> type.isInstance(warning))
                || expected.stream().anyMatch(wanted -> wanted.test().test(warning));
    }

    /** A test that has failed or was aborted is not blamed for what it had no chance to signal. */
    synchronized void verify(boolean completed) {
        List<String> problems = new ArrayList<>();
        if (completed && !missing.isEmpty()) {
            problems.add("Expected " + missing.stream().map(Wanted::description).collect(Collectors.joining(" and "))
                    + heard.instead());
        }
        if (!unexpected.isEmpty()) {
            problems.add("Unexpected warnings:" + unexpected
                    + "\nHandle them, call TestConditions.expectWarning first, or add @AllowWarnings.");
        }
        if (!problems.isEmpty()) {
            throw new AssertionError(String.join("\n", problems));
        }
    }
}
