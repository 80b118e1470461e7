package dev.recourse.internal.restart;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.Reporter;
import dev.recourse.internal.engine.Suppression;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The restart {@code park}.
 *
 * @param store stores a call with the condition that has ended it, which is null if there was none
 * @param empty gives the result of a parked call
 */
public record ParkRestart<C>(BiConsumer<C, @Nullable Object> store, Supplier<? extends @Nullable Object> empty)
        implements Restart<C> {
    @Override
    public String name() {
        return DefaultResolution.PARK;
    }

    @Override
    public @Nullable String refuse(@Nullable Object[] arguments) {
        return StandardRestarts.refuseArguments(List.of(), arguments);
    }

    @Override
    public @Nullable Object take(C call, @Nullable Object[] arguments) {
        return take(call, arguments, null);
    }

    @Override
    public @Nullable Object take(C call, @Nullable Object[] arguments, @Nullable Object condition) {
        try {
            store.accept(call, condition);
        } catch (RuntimeException reason) {
            if (!(condition instanceof Throwable error)) {
                Reporter.INSTANCE.failed("Parking a call", reason);
                return Failure.of(reason).unrelatedToItem();
            }
            Suppression.attach(error, reason);
            // So that no policy further out skips what was meant to be kept.
            return Failure.of(error).unrelatedToItem();
        }
        return empty.get();
    }

    @Override
    public boolean isWithheldBy(RecoveryLimits limits) {
        return limits.committed() || limits.unrelated();
    }

    @Override
    public boolean takesErrorAsThrown() {
        return true;
    }
}
