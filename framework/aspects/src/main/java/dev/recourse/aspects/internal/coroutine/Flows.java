package dev.recourse.aspects.internal.coroutine;

import dev.recourse.internal.util.Unchecked;
import kotlin.coroutines.CoroutineContext;
import kotlinx.coroutines.channels.BufferOverflow;
import kotlinx.coroutines.flow.Flow;
import kotlinx.coroutines.flow.FlowKt;
import kotlinx.coroutines.reactive.ReactiveFlowKt;
import kotlinx.coroutines.reactor.ReactorContext;
import kotlinx.coroutines.reactor.ReactorFlowKt;
import reactor.core.publisher.Flux;
import reactor.util.context.ContextView;

/** Turns a flow into a {@link Flux} and back, without losing its nulls, its pace or its collector's context. */
final class Flows {
    // Reactor has no null elements.
    private static final Object NULL = new Object();

    private static final String COLLECTOR = "dev.recourse.collector";

    private Flows() {}

    /** With {@code maskNulls}, the elements must come back through {@link #toFlow}. */
    static Flux<Object> toFlux(Flow<?> flow, CoroutineContext context, boolean maskNulls) {
        Flow<Object> elements = Unchecked.cast(flow);
        return ReactorFlowKt.asFlux(
                maskNulls
                        ? FlowKt.<Object, Object>map(
                                elements, (element, continuation) -> element == null ? NULL : element)
                        : elements,
                context.minusKey(ReactorContext.Key));
    }

    static Flow<Object> toFlow(Flux<Object> flux) {
        return (collector, continuation) -> {
            CoroutineContext context = continuation.getContext();
            Flux<Object> collected = flux.contextWrite(Coroutines.scopesOf(context))
                    .contextWrite(reactor -> reactor.put(COLLECTOR, context));
            // Without a buffer, the source does not run ahead of its collector.
            return FlowKt.buffer(ReactiveFlowKt.asFlow(collected), 0, BufferOverflow.SUSPEND)
                    .collect((element, next) -> collector.emit(element == NULL ? null : element, next), continuation);
        };
    }

    static CoroutineContext collectorOf(ContextView subscriber) {
        return subscriber.get(COLLECTOR);
    }
}
