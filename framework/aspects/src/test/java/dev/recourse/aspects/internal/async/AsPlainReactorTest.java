package dev.recourse.aspects.internal.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class AsPlainReactorTest extends Advised {
    private int buffers;

    @MuffleMessages
    Mono<Integer> plain() {
        return null;
    }

    @MuffleMessages
    Flux<Integer> many() {
        return null;
    }

    @DeferErrors
    Mono<String> deferring() {
        return null;
    }

    @OnError(orElse = "fallback")
    @RetryOnError(attempts = 2)
    @DeferErrors
    Mono<String> recovering() {
        return null;
    }

    @DeferErrors(handler = "keep")
    Mono<String> keeping() {
        return null;
    }

    String keep(DeferredErrorsException errors) {
        return (String) errors.value();
    }

    private static <T> T times(int count, T first, UnaryOperator<T> next) {
        return Stream.iterate(first, next).skip(count).findFirst().orElseThrow();
    }

    @Test
    void aLongChainThatReactorKeepsFlatStaysFlat() {
        assertThat(this.<Mono<Integer>>as(
                                "plain",
                                () -> times(20_000, Mono.just(0), mono -> mono.then(Mono.fromSupplier(() -> 1))))
                        .block())
                .isOne();
        assertThat(this.<Flux<Integer>>as(
                                "many", () -> times(5_000, Flux.just(0), flux -> flux.concatWith(Flux.range(0, 2))))
                        .count()
                        .block())
                .isEqualTo(10_001);
        assertThat(this.<Flux<Integer>>as(
                                "many", () -> times(5_000, Flux.just(0), flux -> flux.mergeWith(Flux.range(0, 2))))
                        .count()
                        .block())
                .isEqualTo(10_001);
        assertThat(this.<Mono<Integer>>as(
                                "plain", () -> times(500, Mono.just(0), mono -> mono.map(number -> number + 1)))
                        .block())
                .isEqualTo(500);
    }

    private Mono<String> discarding(String method) {
        return this.<Mono<String>>as(
                        method,
                        () -> Mono.fromSupplier(() -> {
                            Conditions.defer("bad");
                            return "buffer" + ++buffers;
                        }))
                .doOnDiscard(String.class, events::add);
    }

    @Test
    void anElementThatIsNotDeliveredIsDiscardedOnce() {
        assertThatThrownBy(discarding("deferring")::block).isInstanceOf(DeferredErrorsException.class);
        assertThat(events).hasSize(1);

        assertThat(discarding("recovering").block()).isEqualTo("fallback");
        assertThat(events).hasSize(3);

        assertThat(discarding("keeping").block()).isEqualTo("buffer4");
        assertThat(events).hasSize(3);
    }

    @Test
    void anExitThroughBlockLogsNothing() {
        Mono<Integer> warning = Mono.fromSupplier(() -> {
                    Conditions.warn("odd");
                    return 1;
                })
                .checkpoint();

        assertThat(loggedBy(() -> assertThat(TryCatch.of(() -> warning.block())
                                .on(Warning.class, heard -> 2)
                                .call())
                        .isEqualTo(2)))
                .isEmpty();
    }
}
