package dev.recourse.aspects.internal.async;

import dev.recourse.internal.AsyncRun;
import dev.recourse.internal.Surroundings;
import java.util.function.Function;
import org.reactivestreams.Publisher;
import reactor.core.CoreSubscriber;
import reactor.core.Fuseable;
import reactor.core.publisher.ConnectableFlux;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxOperator;
import reactor.core.publisher.Hooks;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoOperator;
import reactor.core.publisher.Operators;

/**
 * Puts a {@link ScopedSubscriber} after each operator that is assembled inside an advised method, so that the next one
 * has the scopes on any thread. A hook on Reactor's schedulers would miss the threads of clients and futures. The rest of
 * the application's operators stay as they are.
 */
final class ScopedOperators {
    private static final Function<? super Publisher<Object>, ? extends Publisher<Object>> LIFT =
            Operators.<Object, Object>liftPublisher((source, subscriber) -> ScopedSubscriber.around(subscriber));

    private ScopedOperators() {}

    /** A second call replaces the first. */
    static void install() {
        Hooks.onEachOperator(Surroundings.KEY, ScopedOperators::wrap);
    }

    private static Publisher<Object> wrap(Publisher<Object> operator) {
        // A constant changes no thread. A connectable flux must keep its type, and the operator that connects it is
        // wrapped in its turn.
        if (operator instanceof Fuseable.ScalarCallable<?>
                || operator instanceof ConnectableFlux<?>
                || !AsyncRun.isInside()) {
            return operator;
        }
        if (operator instanceof Mono<Object> mono) {
            return new MonoOperator<Object, Object>(mono) {
                @Override
                public void subscribe(CoreSubscriber<? super Object> subscriber) {
                    ScopedSubscriber.subscribe(mono, subscriber);
                }
            };
        }
        if (operator instanceof Flux<Object> flux) {
            return new FluxOperator<Object, Object>(flux) {
                @Override
                public void subscribe(CoreSubscriber<? super Object> subscriber) {
                    ScopedSubscriber.subscribe(flux, subscriber);
                }
            };
        }
        return LIFT.apply(operator);
    }
}
