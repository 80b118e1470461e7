package dev.recourse;

import dev.recourse.internal.debug.ConsoleDebugger;
import dev.recourse.internal.debug.DebuggerScope;
import dev.recourse.internal.debug.Terminal;
import dev.recourse.internal.engine.BlockRun;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a restart for an error that nobody handles, as R's {@code recover} does.
 *
 * <p>It is asked after all handlers, on the thread that failed, and only if restarts are on offer. It is never asked
 * about an {@link Error}, an interrupt or a cancellation. It cannot know of a plain {@code catch} further out. While it
 * runs all handlers are off, and what it throws replaces the error and carries it as suppressed.
 */
@FunctionalInterface
public interface Debugger {
    /** One of the incident's restarts, or {@link Resolution#decline} to let the error be thrown. */
    Resolution choose(Incident incident);

    /** As {@link #console(Duration)}, with a timeout of one minute. */
    static Debugger console() {
        return console(ConsoleDebugger.DEFAULT_TIMEOUT);
    }

    /**
     * Shows the frames, their arguments and a numbered menu on the terminal, for one thread at a time. It declines
     * without a terminal, on an interrupt, and when its turn or an answer takes longer than the timeout.
     */
    static Debugger console(Duration timeout) {
        return new ConsoleDebugger(Terminal::system, timeout);
    }

    /** Runs a block with this debugger in the place of any other. */
    default <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        return BlockRun.within(new DebuggerScope(this), block);
    }

    /** As {@link #call}, without a result. */
    default <X extends Exception> void run(VoidBlock<X> block) throws X {
        call(BlockRun.valueless(block));
    }
}
