package dev.recourse.aspects.internal.coroutine;

import dev.recourse.aspects.internal.async.Publishers;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.util.Unchecked;
import java.util.function.UnaryOperator;
import kotlin.coroutines.CoroutineContext;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** The results of Kotlin's suspend functions and flows. */
public final class Coroutines {
    private Coroutines() {}

    /** A {@link Mono}, which is what Spring's proxy awaits for a suspend function; a {@link Flux} if that returns a flow. */
    public static Object suspended(Call call, boolean stream, boolean inPlace) {
        CoroutineCall run = new CoroutineCall(call, true, stream);
        UnaryOperator<Context> scopes = scopesOf(run.callerContext());
        return stream
                ? ((Flux<?>) Publishers.flux(run, inPlace)).contextWrite(scopes)
                : ((Mono<?>) Publishers.mono(run, inPlace)).contextWrite(scopes);
    }

    /** The flow of a plain function. */
    public static Object flow(Call call, boolean inPlace) {
        return Flows.toFlow(Unchecked.cast(Publishers.flux(new CoroutineCall(call, false, true), inPlace)));
    }

    /** Keeps a call from taking the scopes of its thread, if those are not its caller's. */
    static UnaryOperator<Context> scopesOf(CoroutineContext caller) {
        if (!ScopeElement.threadIsBorrowed(caller)) {
            return UnaryOperator.identity();
        }
        ScopeSnapshot none = ScopeSnapshot.none();
        return context -> context.hasKey(ScopeSnapshot.KEY) ? context : context.put(ScopeSnapshot.KEY, none);
    }
}
