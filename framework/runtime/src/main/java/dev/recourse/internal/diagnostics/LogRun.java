package dev.recourse.internal.diagnostics;

import dev.recourse.Block;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.CallFrame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A logged block. Diagnostics see it as a call, whose method is its context and whose arguments are its values. */
public final class LogRun extends Run {
    private final CallFrame frame;
    private final boolean dump;
    private final Block<?, ?> block;

    public LogRun(CallFrame frame, boolean dump, Block<?, ?> block) {
        this.frame = frame;
        this.dump = dump;
        this.block = Objects.requireNonNull(block, "block");
    }

    @Override
    protected @Nullable Scope open(int depth) {
        return depth == 0 ? new LogScope(this::context, dump) : null;
    }

    @Override
    protected @Nullable Object proceed() throws Exception {
        return block.call();
    }

    @Override
    public CallFrame frame() {
        return frame;
    }

    private String context() {
        StringBuilder text = new StringBuilder(frame.method());
        frame.arguments().forEach(value -> text.append(" " + value.name() + "=" + Excerpts.ofArgument(value, frame)));
        return text.toString().strip();
    }
}
