package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/** Unwinds the stack to one scope. It is an {@link Error} so that {@code catch (Exception)} lets it pass. */
public final class Unwinding extends Error {
    private static final int WRAPPERS = 16;
    private static final int SEARCHED = 32;

    private final transient Scope target;
    private final transient @Nullable Object payload;
    private final transient @Nullable Object condition;
    private final String destination;
    private boolean finished;

    public Unwinding(Scope target, @Nullable Object payload, @Nullable Object condition, String destination) {
        // Suppression stays on: try-with-resources adds the failures of close() on the way.
        super(null, null, true, false);
        this.target = target;
        this.payload = payload;
        this.condition = condition;
        this.destination = destination;
        target.failureState().unwindingStarted(destination);
    }

    /** The unwinding that this throwable is, or that reflection, a proxy or a framework has wrapped in it. */
    static @Nullable Unwinding within(Throwable thrown, @Nullable Scope top) {
        // Reading a cause locks the exception, and threads may all be throwing one that was made in advance.
        if (!(thrown instanceof Unwinding) && top != null && !mayBeUnderWay(top)) {
            return null;
        }
        Throwable cause = thrown;
        for (int i = 0; cause != null && i < WRAPPERS; i++, cause = cause.getCause()) {
            if (cause instanceof Unwinding unwinding && !unwinding.finished && !unwinding.target.ended) {
                for (Throwable wrapper = thrown;
                        wrapper != null && wrapper != unwinding;
                        wrapper = wrapper.getCause()) {
                    logSuppressed(wrapper);
                }
                return unwinding;
            }
        }
        return null;
    }

    /** False if no scope from this one outward awaits an unwinding. It gives up early, to keep deep nesting linear. */
    private static boolean mayBeUnderWay(Scope top) {
        Scope scope = top;
        for (int i = 0; scope != null && i < SEARCHED; i++, scope = scope.parent) {
            if (scope.failureState != null && scope.failureState.awaitsUnwinding()) {
                return true;
            }
        }
        return scope != null;
    }

    public Failure failure() {
        return Failure.signalled(this, target, payload);
    }

    @Nullable
    Object condition() {
        return condition;
    }

    /** It has arrived, or was cancelled. */
    void finish() {
        if (!finished) {
            finished = true;
            target.failureState().unwindingEnded();
            logSuppressed(this);
        }
    }

    /** What Reactor adds in block and at checkpoints only says where a throwable has been. */
    private static void logSuppressed(Throwable passing) {
        for (Throwable suppressed : passing.getSuppressed()) {
            if (!suppressed.getClass().getName().equals("reactor.core.publisher.FluxOnAssembly$OnAssemblyException")
                    && !(suppressed.getClass() == Exception.class
                            && "#block terminated with an error".equals(suppressed.getMessage()))) {
                Reporter.INSTANCE.lost(suppressed);
            }
        }
    }

    @Override
    public String getMessage() {
        return "Recourse is unwinding to " + destination + ". Let this pass: it is no error.";
    }
}
