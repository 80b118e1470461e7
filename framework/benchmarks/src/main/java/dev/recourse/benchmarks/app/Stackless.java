package dev.recourse.benchmarks.app;

/** An error that takes no stack trace. */
public final class Stackless extends RuntimeException {
    public Stackless() {
        super("bad value", null, false, false);
    }
}
