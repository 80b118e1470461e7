package dev.recourse.internal.async;

import dev.recourse.Block;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.ThreadBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** The scopes and the logging context of one place, for work that goes on elsewhere. */
public final class ScopeSnapshot {
    /** Their name in the context of a Reactor subscriber, and for context propagation. */
    public static final String KEY = "dev.recourse.scopes";

    /** One thread's stay, with the logging keys that it was lent. */
    record Visit(ScopeSnapshot place, List<String> lent) {}

    private final @Nullable Scope scope = ThreadBoundary.capture();
    private final @Nullable ScopeStack home = ScopeStack.current();
    private final Map<String, String> logging = loggingContext();

    private ScopeSnapshot() {}

    /** Those of this thread. */
    public static ScopeSnapshot capture() {
        return new ScopeSnapshot();
    }

    /** A place without scopes. */
    public static ScopeSnapshot none() {
        return ThreadBoundary.<ScopeSnapshot, RuntimeException>call(null, ScopeSnapshot::new);
    }

    /** Whether this thread's scopes are those of a snapshot that it has entered. */
    public static boolean isAnyEntered() {
        ScopeStack stack = ScopeStack.current();
        return stack != null && stack.visit != null;
    }

    /** Whether this thread has anything that {@link #leave} would have to bring back. */
    public static boolean exist() {
        return ScopeStack.current() != null;
    }

    /** Whether this thread is here, as it is for all but the first operator of a publisher that an element passes. */
    public boolean isCurrent() {
        ScopeStack stack = ScopeStack.current();
        return stack != null
                && stack.visit instanceof Visit visit
                && visit.place() == this
                && stack.top instanceof ThreadBoundary;
    }

    /** Runs a task here, and leaves its thread as it was. */
    public <T extends @Nullable Object, X extends Exception> T call(Block<T, X> task) throws X {
        if (isCurrent()) {
            return task.call();
        }
        ScopeStack before = ScopeStack.current();
        @Nullable Object[] cell = ScopeStack.cell();
        List<String> lent = List.of();
        try {
            lent = enter();
            return task.call();
        } finally {
            // A plain store comes first, since it cannot overflow the stack.
            cell[0] = before;
            lent.forEach(MDC::remove);
        }
    }

    public void run(Runnable task) {
        call(BlockRun.<RuntimeException>valueless(task::run));
    }

    /**
     * Puts this thread here until {@link #leave}, and gives the logging keys that it has added. The thread's own
     * entries win, because a tracer may have put those of a newer span there.
     */
    public List<String> enter() {
        List<String> lent = new ArrayList<>();
        ThreadBoundary.enter(scope).visit = new Visit(this, lent);
        logging.forEach((key, value) -> {
            if (MDC.get(key) == null) {
                lent.add(key);
                MDC.put(key, value);
            }
        });
        return lent;
    }

    /** Puts this thread under no scopes until {@link #leave}. */
    public static void enterNone() {
        ThreadBoundary.restore(null);
    }

    /**
     * Undoes {@link #enter} or {@link #enterNone}.
     *
     * @param before what this thread captured just before that; null if none {@link #exist}ed
     */
    public static void leave(@Nullable ScopeSnapshot before) {
        ScopeStack stack = ScopeStack.current();
        ThreadBoundary.restore(before == null ? null : before.home);
        if (stack != null && stack.visit instanceof Visit visit) {
            visit.lent().forEach(MDC::remove);
        }
    }

    /** Runs a task with this logging context alone. The thread's own may be that of another request. */
    @Nullable
    Object withOnlyItsLogging(Supplier<@Nullable Object> task) {
        Map<String, String> before = loggingContext();
        try {
            MDC.setContextMap(logging);
            return task.get();
        } finally {
            if (before.isEmpty()) {
                MDC.clear();
            } else {
                MDC.setContextMap(before);
            }
        }
    }

    private static Map<String, String> loggingContext() {
        return Objects.requireNonNullElse(MDC.getCopyOfContextMap(), Map.of());
    }
}
