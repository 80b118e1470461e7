package dev.recourse;

import dev.recourse.internal.diagnostics.LogRun;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.CallFrame.Argument;
import dev.recourse.internal.util.Lists;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Logs each condition of a block at the point where it is signalled, and does not change the flow. It is the block form
 * of {@code @LogConditions}, and is immutable and reusable. {@link Diagnostics} has the settings.
 */
public final class ConditionLog {
    private final String context;
    private final List<Argument> values;
    private final boolean dump;

    private ConditionLog(String context, List<Argument> values, boolean dump) {
        this.context = context;
        this.values = values;
        this.dump = dump;
    }

    /** Logs with this context, which is plain text and may be empty. */
    public static ConditionLog of(String context) {
        return new ConditionLog(Objects.requireNonNull(context, "context"), List.of(), false);
    }

    /** Adds {@code name=value} to the context. The value is treated as an argument of that name: masked and cut. */
    public ConditionLog with(String name, @Nullable Object value) {
        return with(new Argument(Objects.requireNonNull(name, "name"), value, false));
    }

    /** As {@link #with}, but the value is masked whatever its name, wherever it turns up. */
    public ConditionLog withSensitive(String name, @Nullable Object value) {
        return with(new Argument(Objects.requireNonNull(name, "name"), value, true));
    }

    private ConditionLog with(Argument value) {
        return new ConditionLog(context, Lists.append(values, value), dump);
    }

    /** Each error also writes a dump file. */
    public ConditionLog withDump() {
        return new ConditionLog(context, values, true);
    }

    /** Runs a block, and logs its conditions. */
    public <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        return new LogRun(new CallFrame(ConditionLog.class, context, values), dump, block).driveUnchecked();
    }

    /** As {@link #call}, without a result. */
    public <X extends Exception> void run(VoidBlock<X> block) throws X {
        call(BlockRun.valueless(block));
    }
}
