package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.text.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Logs each condition at its signal point and decides nothing. The innermost of nested scopes writes for all. */
public final class LogScope extends Scope {
    private final Supplier<String> context;
    private final boolean dump;
    private long count;

    /**
     * Makes the scope.
     *
     * @param context asked for each entry; it shows arguments through {@link Excerpts#ofArgument}, and may be empty
     * @param dump whether errors write dumps
     */
    public LogScope(Supplier<String> context, boolean dump) {
        this.context = context;
        this.dump = dump;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        if (LoggedErrors.claim(signal)) {
            Log.safely(() -> write(signal));
        }
        return null;
    }

    private void write(Signal signal) {
        Secrets secrets = UnwoundCalls.secretsOf(signal.condition());
        List<String> contexts = new ArrayList<>();
        boolean dumps = false;
        for (Scope scope = this; scope != null; scope = scope.outer()) {
            if (scope instanceof LogScope logging && !scope.hasEnded()) {
                contexts.add(0, secrets.line(logging.context.get()));
                dumps |= logging.dump;
            }
        }
        contexts.removeIf(String::isEmpty);
        new LogReport(signal, secrets, List.copyOf(contexts), next()).write(dumps && signal.isError());
    }

    private synchronized long next() {
        return ++count;
    }

    @Override
    public List<String> describe() {
        return List.of(dump ? "log and dump" : "log");
    }
}
