package dev.recourse.aspects.internal.async;

import dev.recourse.internal.async.AsyncRun;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.util.Unchecked;
import java.util.Set;
import java.util.concurrent.Callable;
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

    // Reactor keeps a chain of then, concatWith and the like flat by joining each call to the operator before, which it
    // cannot do through a wrapper. The first ones are wrapped all the same, for sources that were assembled elsewhere.
    private static final Set<String> JOINING = Set.of(
            "FluxConcatArray",
            "FluxFirstWithSignal",
            "FluxMerge",
            "FluxZip",
            "MonoFirstWithSignal",
            "MonoIgnoreThen",
            "MonoWhen",
            "MonoZip");
    private static final int MOST_JOINING = 32;

    private ScopedOperators() {}

    /** A second call replaces the first. */
    static void install() {
        Hooks.onEachOperator(ScopeSnapshot.KEY, ScopedOperators::wrap);
    }

    private static Publisher<Object> wrap(Publisher<Object> operator) {
        // A constant changes no thread. A connectable flux must keep its type, and the operator that connects it is
        // wrapped in its turn.
        if (operator instanceof Fuseable.ScalarCallable<?>
                || operator instanceof ConnectableFlux<?>
                || !AsyncRun.isInside()
                || (JOINING.contains(operator.getClass().getSimpleName()) && AsyncRun.countInStep() > MOST_JOINING)) {
            return operator;
        }
        if (operator instanceof Mono<Object> mono) {
            return mono instanceof Callable<?> && AsyncRun.countInStep() > MOST_JOINING
                    ? new ScopedCallable(mono)
                    : new ScopedMono(mono);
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

    private static class ScopedMono extends MonoOperator<Object, Object> {
        ScopedMono(Mono<Object> source) {
            super(source);
        }

        @Override
        public void subscribe(CoreSubscriber<? super Object> subscriber) {
            ScopedSubscriber.<Object>subscribe(Unchecked.cast(source), subscriber);
        }
    }

    /** Reactor calls such a source in a loop, where it would recurse into any other. No subscriber brings the scopes then. */
    private static final class ScopedCallable extends ScopedMono implements Callable<Object> {
        private final ScopeSnapshot assembly = ScopeSnapshot.capture();

        ScopedCallable(Mono<Object> source) {
            super(source);
        }

        @Override
        public Object call() throws Exception {
            return assembly.<Object, Exception>call(((Callable<?>) source)::call);
        }
    }
}
