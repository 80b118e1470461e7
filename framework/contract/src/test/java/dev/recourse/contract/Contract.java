package dev.recourse.contract;

import dev.recourse.Condition;
import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * The base of a test that holds in every mode. A test hands {@link #advise} an annotated object and calls it through
 * an interface, since a JDK proxy has nothing else.
 *
 * <p>A test that needs more is tagged {@code boot}, {@code woven} or {@code plain} (without Spring).
 */
public abstract class Contract {
    /** A warning for tests to match by type. */
    public record Smoke(String message) implements Warning {}

    /** A message for tests to match by type. */
    public record Progress(String message) implements Message {}

    /** What happened, in order. */
    protected final List<String> events = new CopyOnWriteArrayList<>();

    protected final IllegalStateException failure = new IllegalStateException("broken");

    /** The object as the current mode advises it. */
    public static <T> T advise(T target) {
        return Mode.CURRENT.usesBoot() ? Boot.bean(target) : target;
    }

    /** The texts of the conditions that leave a block, which must not fail. */
    protected static List<String> signalledBy(Runnable block) {
        List<String> texts = new ArrayList<>();
        Handlers.on(Condition.class, condition -> {
                    texts.add(condition.message());
                    boolean logged = condition instanceof Warning || condition instanceof Message;
                    return logged ? Resolution.muffle() : Resolution.decline();
                })
                .run(block::run);
        return texts;
    }

    /** Runs a block under a caller that answers every error alike. */
    protected static <T> T choosing(Resolution resolution, Supplier<T> block) {
        return Handlers.on(Exception.class, error -> resolution).call(block::get);
    }
}
