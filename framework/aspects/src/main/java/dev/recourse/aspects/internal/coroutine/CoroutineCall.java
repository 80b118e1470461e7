package dev.recourse.aspects.internal.coroutine;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ForwardingCall;
import dev.recourse.aspects.internal.call.SuspendingHandler;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.util.Unchecked;
import java.util.Arrays;
import java.util.Objects;
import kotlin.Unit;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.CoroutineContext;
import kotlinx.coroutines.Job;
import kotlinx.coroutines.flow.Flow;
import kotlinx.coroutines.reactor.MonoKt;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** A call of a suspend function, or of one that returns a flow. To the scopes it gives a {@link Mono} or a {@link Flux}. */
final class CoroutineCall extends ForwardingCall {
    /** Spring reads the context of a continuation, and starts the function in a coroutine of its own. */
    private record WithContext(Continuation<Object> original, CoroutineContext context)
            implements Continuation<Object> {
        @Override
        public CoroutineContext getContext() {
            return context;
        }

        @Override
        public void resumeWith(Object result) {
            original.resumeWith(result);
        }
    }

    private final @Nullable Continuation<Object> caller;
    private final boolean stream;

    CoroutineCall(Call original, boolean suspends, boolean stream) {
        super(original);
        @Nullable Object[] compiled = original.arguments();
        this.caller = suspends ? Unchecked.cast(compiled[compiled.length - 1]) : null;
        this.stream = stream;
    }

    /** The context of a suspend function's caller. */
    CoroutineContext callerContext() {
        return Objects.requireNonNull(caller).getContext();
    }

    @Override
    public @Nullable Object[] arguments() {
        @Nullable Object[] compiled = super.arguments();
        return caller == null ? compiled : Arrays.copyOf(compiled, compiled.length - 1);
    }

    @Override
    protected @Nullable Object proceed() throws Throwable {
        if (caller == null) {
            return adapt(forward());
        }
        CoroutineContext inside = callerContext().plus(new ScopeElement(ScopeSnapshot.capture()));
        Object result = forwardWith(arguments().length, new WithContext(caller, inside));
        if (result instanceof Flux<?> elements) {
            // Spring collects the flow outside the function's coroutine. Only its operators carry the scopes there.
            return elements.onErrorMap(RecoveredCopies::original);
        }
        return result instanceof Mono<?> value ? value.onErrorMap(RecoveredCopies::original) : adapt(result);
    }

    @Override
    public @Nullable Object adapt(@Nullable Object result) {
        if (!stream || !(result instanceof Flow<?> flow)) {
            return result;
        }
        return Flux.deferContextual(subscriber -> Flows.toFlux(flow, contextOf(subscriber), caller == null))
                .onErrorMap(RecoveredCopies::original);
    }

    @Override
    public Object suspend(SuspendingHandler handler) {
        Mono<Object> result = Mono.deferContextual(subscriber ->
                        MonoKt.<Object>mono(contextOf(subscriber), (scope, continuation) -> {
                            try {
                                return handler.invoke(continuation);
                            } catch (Throwable thrown) {
                                throw Unchecked.rethrow(thrown);
                            }
                        }))
                .filter(value -> value != Unit.INSTANCE)
                .onErrorMap(RecoveredCopies::original);
        return stream
                ? result.flatMapMany(value -> adapt(value) instanceof Flux<?> elements ? elements : Flux.just(value))
                : result;
    }

    @Override
    public Object after(Object pending, @Nullable Object value) {
        // A flow has passed its elements on, and has no value left to give.
        return pending instanceof Mono<?> handler ? handler.then(Mono.justOrEmpty(value)) : pending;
    }

    /** Where a handler or a flow runs: in the context of the caller or collector, under the scopes that wait for it. */
    private CoroutineContext contextOf(ContextView subscriber) {
        CoroutineContext around = caller != null ? callerContext() : Flows.collectorOf(subscriber);
        return around.minusKey(Job.Key).plus(new ScopeElement(subscriber.get(ScopeSnapshot.KEY)));
    }
}
