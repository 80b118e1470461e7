package dev.recourse.internal.engine;

import dev.recourse.Severity;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import dev.recourse.spi.Disposition;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scopes of one thread. It exists only while the thread is inside one. */
public final class ScopeStack {
    // The value is a JDK type that holds null when idle, so a pooled thread keeps no class of ours alive. It is never
    // removed, because ThreadLocal.set and remove would cost more than the rest of a call.
    private static final ThreadLocal<@Nullable Object[]> CELL = ThreadLocal.withInitial(ScopeStack::newCell);

    // How many outermost calls a cell serves. Its second element counts them.
    private static final int CELL_USES = 1024;

    static {
        // A class whose initialiser overflows the stack is broken for good. These are first needed when something has
        // gone wrong, which may be a stack overflow, so they are initialised with the first scope instead.
        try {
            for (Class<?> type : List.of(
                    Verdict.class,
                    Failure.State.class,
                    Signal.Origin.class,
                    SettingsLocator.class,
                    GlobalHandlers.class,
                    Listeners.class,
                    RecoveryLimits.class,
                    Commits.class,
                    SetupMistakes.class,
                    Disposition.class,
                    Severity.class,
                    Reporter.class)) {
                MethodHandles.lookup().ensureInitialized(type);
            }
        } catch (IllegalAccessException e) {
            throw new AssertionError("They are all public or in this package", e);
        }
    }

    // A short-lived object holds the top, so that pushing a scope does not dirty a card of the old generation.
    @Nullable
    public Scope top;

    // The innermost of the calls above the top whose scopes are not open yet.
    @Nullable
    Run dormant;

    // Belongs to the Reporter: what the latest failures have left behind.
    public @Nullable Object diagnostics;

    // Set if the thread has come here from elsewhere.
    public @Nullable Object visit;

    // See AsyncRun.countInStep.
    public int counted;

    // For the scopes of one subscription: the Reactor context of its subscriber.
    @Nullable
    public Object subscriberContext;

    /** The slot for this thread's stack. Callers restore it with a plain store, which cannot overflow the stack. */
    public static @Nullable Object[] cell() {
        return CELL.get();
    }

    /**
     * This empty cell, or now and then a new one in its place. Storing a stack in a cell that has reached G1's old
     * generation takes a memory fence, which costs a quarter of a call. So whoever holds a cell must fill it before
     * other code runs.
     */
    static @Nullable Object[] renewCellIfOld(@Nullable Object[] cell) {
        if (++uses(cell)[0] < CELL_USES) {
            return cell;
        }
        @Nullable Object[] fresh = newCell();
        CELL.set(fresh);
        return fresh;
    }

    /** Empties this thread's cell although a caller may hold it, and so keeps it from ever being replaced. */
    static void vacate() {
        @Nullable Object[] cell = cell();
        uses(cell)[0] = Long.MIN_VALUE;
        cell[0] = null;
    }

    private static long[] uses(@Nullable Object[] cell) {
        return Unchecked.cast(cell[1]);
    }

    private static @Nullable Object[] newCell() {
        return new Object[] {null, new long[1]};
    }

    /** This thread's stack, with all its scopes open. */
    public static @Nullable ScopeStack current() {
        ScopeStack stack = (ScopeStack) CELL.get()[0];
        if (stack != null) {
            stack.wake();
        }
        return stack;
    }

    /** Opens the scopes of the dormant calls. Whoever reads or changes the top calls this first. */
    void wake() {
        if (dormant != null) {
            try {
                openDormant();
            } catch (Throwable thrown) {
                throw Unchecked.rethrow(thrown);
            }
        }
    }

    /** The new scopes are linked in last, so an overflow on the way leaves all as it was. */
    private void openDormant() throws Throwable {
        Scope innermost = top;
        Scope outermost = null;
        for (Run run = dormant; run != null; run = run.dormantAround) {
            Scope first = null;
            Scope last = top;
            int depth = run.dormantFrom;
            for (Scope scope = run.open(depth); scope != null; scope = run.open(++depth)) {
                scope.parent = last;
                scope.run = run;
                last = scope;
                first = first == null ? scope : first;
            }
            if (outermost == null) {
                innermost = last;
            } else {
                outermost.parent = last;
            }
            outermost = first;
        }
        top = innermost;
        dormant = null;
    }

    /** The innermost scope of this thread. */
    public static @Nullable Scope top() {
        ScopeStack stack = current();
        return stack == null ? null : stack.top;
    }

    /** The innermost scope of this thread, or the one that it has come here from. */
    public static @Nullable Scope innermostCall() {
        Scope scope = top();
        return scope instanceof ThreadBoundary ? scope.parent : scope;
    }

    /** The innermost scope of a call that has not ended, on this thread or beyond. */
    public static @Nullable Scope innermostOpen() {
        Scope scope = top();
        while (scope != null && (scope.ended || scope.run == null)) {
            scope = scope.parent;
        }
        return scope;
    }

    /** The innermost scope of this class that takes conditions here. */
    public static <S extends Scope> @Nullable S innermost(Class<S> type) {
        for (Scope scope = top(); scope != null; scope = scope.outer()) {
            if (!scope.ended && type.isInstance(scope)) {
                return type.cast(scope);
            }
        }
        return null;
    }
}
