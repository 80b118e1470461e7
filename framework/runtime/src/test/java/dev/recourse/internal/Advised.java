package dev.recourse.internal;

import dev.recourse.Block;
import dev.recourse.VoidBlock;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.CallFrame.Argument;
import java.util.ArrayList;
import java.util.List;

/** A call of an advised method, as the annotations make it. */
public final class Advised extends Run {
    private final CallFrame frame;
    private final List<Scope> scopes = new ArrayList<>();
    private Block<?, ?> body;

    private Advised(CallFrame frame) {
        this.frame = frame;
    }

    /** The arguments are names and values in turn. */
    public static Advised method(String method, Object... arguments) {
        List<Argument> named = new ArrayList<>();
        for (int i = 0; i < arguments.length; i += 2) {
            named.add(new Argument((String) arguments[i], arguments[i + 1], false));
        }
        return new Advised(new CallFrame(Advised.class, method, named));
    }

    public Advised with(Scope scope) {
        scopes.add(scope);
        return this;
    }

    /** Offers useValue for this type, skip and retry. */
    public Advised restartable(Class<?> type) {
        return with(new RestartScope<>(
                List.of(
                        StandardRestarts.useValue(type, !type.isPrimitive()),
                        StandardRestarts.skip(() -> "skipped"),
                        StandardRestarts.retry()),
                this));
    }

    public Object call(Block<?, ?> block) {
        body = block;
        if (scopes.isEmpty()) {
            scopes.add(new Scope());
        }
        return driveUnchecked();
    }

    public void run(VoidBlock<?> block) {
        call(BlockRun.valueless(block));
    }

    public Object failWith(Exception error) {
        return call(() -> {
            throw error;
        });
    }

    @Override
    protected Scope open(int depth) {
        return depth < scopes.size() ? scopes.get(depth) : null;
    }

    @Override
    protected Object proceed() throws Exception {
        return body.call();
    }

    @Override
    public CallFrame frame() {
        return frame;
    }
}
