package dev.recourse.reactor;

import dev.recourse.Block;
import dev.recourse.Retry;
import dev.recourse.aspects.internal.async.Publishers;
import dev.recourse.internal.retry.DefaultRetry;
import dev.recourse.internal.util.Unchecked;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Runs a {@link Retry} around a publisher. Each subscription has attempts of its own, and no thread is blocked for a wait. */
public final class ReactorRetry {
    private ReactorRetry() {}

    /** Calls the block for each attempt. If its Mono is empty, {@code whenResult} is given null. */
    public static <T> Mono<T> mono(Retry<? super T> retry, Block<? extends Mono<T>, ?> block) {
        Publishers.prepare();
        return Unchecked.cast(Publishers.mono(((DefaultRetry<?>) retry).pendingRun(block), false));
    }

    /** Calls the block for each attempt. The subscriber gets the elements of every attempt. */
    public static <T> Flux<T> flux(Retry<?> retry, Block<? extends Flux<T>, ?> block) {
        ((DefaultRetry<?>) retry).refuseWhenResult("a Flux");
        Publishers.prepare();
        return Unchecked.cast(Publishers.flux(((DefaultRetry<?>) retry).pendingRun(block), false));
    }
}
