package dev.recourse.internal.debug;

import dev.recourse.Debugger;
import dev.recourse.Incident;
import dev.recourse.Resolution;
import dev.recourse.internal.diagnostics.Log;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** Lets a person at the terminal choose a restart. */
public final class ConsoleDebugger implements Debugger {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(1);

    // One for all debuggers, as there is one terminal.
    private static final ReentrantLock TURN = new ReentrantLock(true);

    private final Supplier<@Nullable Terminal> terminals;
    private final Duration timeout;

    public ConsoleDebugger(Supplier<@Nullable Terminal> terminals, Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("The debugger's timeout must be positive, but is " + timeout + ".");
        }
        this.terminals = terminals;
        this.timeout = timeout;
    }

    @Override
    public Resolution choose(Incident incident) {
        Terminal terminal = terminals.get();
        try {
            if (terminal != null && TURN.tryLock(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)) {
                try {
                    return new ConsoleDialogue(terminal, timeout, incident).hold();
                } finally {
                    TURN.unlock();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            Log.at(Level.WARN).log("The debugger has lost its terminal: {}", Log.text(e));
        }
        return Resolution.decline();
    }
}
