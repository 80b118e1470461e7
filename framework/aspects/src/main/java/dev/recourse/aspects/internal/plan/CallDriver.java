package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.async.Publishers;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.internal.async.FutureRun;
import org.jspecify.annotations.Nullable;

/** Takes a call through its scopes to the end of its result. The return type selects synchronous, future or Reactor execution. */
interface CallDriver {
    CallDriver SYNCHRONOUS = Call::drive;

    @Nullable
    Object drive(Call call) throws Throwable;

    /** The inner half calls the method in place, or a transaction that belongs to the thread would be over by then. */
    static CallDriver of(ResultShape shape, boolean innerHalf) {
        return switch (shape.kind()) {
            case VALUE -> SYNCHRONOUS;
            case FUTURE -> call -> FutureRun.drive(call, innerHalf);
            case MONO -> reactive(call -> Publishers.mono(call, innerHalf));
            case FLUX -> reactive(call -> Publishers.flux(call, innerHalf));
        };
    }

    private static CallDriver reactive(CallDriver driver) {
        Publishers.prepare();
        return driver;
    }
}
