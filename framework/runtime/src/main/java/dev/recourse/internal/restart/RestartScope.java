package dev.recourse.internal.restart;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signals;
import dev.recourse.spi.Disposition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Offers restarts, and signals a thrown exception that reaches it so that callers can still choose them. */
public final class RestartScope<C> extends Scope {
    private record Taken(int index, List<@Nullable Object> arguments) {}

    private final List<? extends Restart<? super C>> restarts;
    private final C call;
    private int repeats;

    public RestartScope(List<? extends Restart<? super C>> restarts, C call) {
        this.restarts = restarts;
        this.call = call;
    }

    List<? extends Restart<?>> restarts() {
        return restarts;
    }

    public C call() {
        return call;
    }

    int repeats() {
        return repeats;
    }

    Object payload(int index, @Nullable Object[] arguments) {
        return new Taken(index, Arrays.asList(arguments));
    }

    @Override
    protected Object failed(Failure failure) {
        if (failure.isSignalled()) {
            return failure;
        }
        return Signals.decide(failure.signal(), failure.firstVisible(this));
    }

    @Override
    protected @Nullable Object arrived(Failure failure) throws Throwable {
        Taken taken = (Taken) Objects.requireNonNull(failure.payload());
        Restart<? super C> restart = chosen(failure);
        if (restart.repeats()) {
            repeats++;
        } else {
            end();
        }
        return restart.take(call, taken.arguments().toArray(), failure.condition());
    }

    /** The restart that a failure is bound for. */
    Restart<? super C> chosen(Failure failure) {
        return restarts.get(((Taken) Objects.requireNonNull(failure.payload())).index());
    }

    @Override
    protected Disposition disposition() {
        return Disposition.RESTARTED;
    }

    @Override
    protected Failure boundAfterCommit(Failure failure) {
        return !failure.isUnwinding() && chosen(failure).isWithheldBy(RecoveryLimits.COMMITTED)
                ? Failure.signalled(failure.thrown(), null, null).limitedBy(failure.limits())
                : failure;
    }
}
