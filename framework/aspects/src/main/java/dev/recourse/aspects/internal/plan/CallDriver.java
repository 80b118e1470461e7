package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.async.Publishers;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.coroutine.Coroutines;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.internal.async.FutureRun;
import org.jspecify.annotations.Nullable;

/** Takes a call through its scopes to the end of its result. The return type selects synchronous, future, Reactor or coroutine execution. */
interface CallDriver {
    CallDriver SYNCHRONOUS = Call::drive;

    @Nullable
    Object drive(Call call) throws Throwable;

    /** The inner half calls the method in place, or a transaction that belongs to the thread would be over by then. */
    static CallDriver of(AdvisedMethod method, boolean innerHalf) {
        return switch (method.shape().kind()) {
            case VALUE -> SYNCHRONOUS;
            case FUTURE -> call -> FutureRun.drive(call, innerHalf);
            case MONO -> reactive(call -> Publishers.mono(call, innerHalf));
            case FLUX -> reactive(call -> Publishers.flux(call, innerHalf));
            case SUSPENDED -> reactive(call -> Coroutines.suspended(call, false, innerHalf));
            case FLOW ->
                reactive(
                        method.member().suspends()
                                ? call -> Coroutines.suspended(call, true, innerHalf)
                                : call -> Coroutines.flow(call, innerHalf));
        };
    }

    private static CallDriver reactive(CallDriver driver) {
        Publishers.prepare();
        return driver;
    }
}
