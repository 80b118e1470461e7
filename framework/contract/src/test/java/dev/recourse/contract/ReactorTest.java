package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.RetryOnError;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class ReactorTest extends Contract {
    private Function<Mono<String>, Mono<String>> guarded() {
        return advise(new Function<Mono<String>, Mono<String>>() {
            @Override
            @Finally("close")
            @OnError(orElse = "fallback")
            @RetryOnError(attempts = 2, delay = "1ms")
            public Mono<String> apply(Mono<String> work) {
                events.add("attempt");
                return work;
            }

            private void close() {
                events.add("close");
            }
        });
    }

    @Test
    void eachSubscriptionHasItsOwnAttemptsAndCleanUp() {
        Mono<String> result = guarded().apply(Mono.error(failure));

        assertThat(result.repeat(1).collectList().block()).containsExactly("fallback", "fallback");
        assertThat(events).containsExactly("attempt", "attempt", "close", "attempt", "attempt", "close");
    }

    @Test
    void cancellingStopsTheWorkWithoutRetryOrFallback() {
        Mono<String> work = Mono.<String>never().doOnCancel(() -> events.add("cancelled"));

        guarded().apply(work).subscribe(events::add).dispose();

        assertThat(events).containsExactly("attempt", "cancelled", "close");
    }

    @Test
    void operatorsOnAnotherThreadWarnAndDeferIntoTheMethod() {
        Function<Flux<String>, Flux<String>> service = advise(new Function<Flux<String>, Flux<String>>() {
            @Override
            // tag::flux
            @DeferErrors
            @OnWarning("note")
            public Flux<String> apply(Flux<String> rows) {
                return rows.publishOn(Schedulers.boundedElastic()).filter(this::isValid);
            }
            // end::flux

            private boolean isValid(String row) {
                switch (row) {
                    case "odd" -> Conditions.warn("odd row");
                    case "bad" -> Conditions.defer("bad row");
                    default -> {}
                }
                return !row.equals("bad");
            }

            private Resolution note(Warning warning) {
                events.add(warning.message());
                return Resolution.muffle();
            }
        });

        Flux<String> result = service.apply(Flux.just("odd", "bad", "good"))
                .onErrorResume(
                        DeferredErrorsException.class,
                        e -> Mono.just(e.errors().get(0).getMessage()));

        assertThat(result.collectList().block()).containsExactly("odd", "good", "bad row");
        assertThat(events).containsExactly("odd row");
    }

    @Test
    @Tag("boot")
    void aTransactionBetweenTheHalvesStillCoversTheMethodsBody() {
        Ledger ledger = new Ledger(Boot.context());
        Supplier<Mono<String>> service = advise(new Supplier<Mono<String>>() {
            @Override
            @Transactional
            @RetryOnError(attempts = 2)
            @DeferErrors
            public Mono<String> get() {
                events.add("attempt");
                ledger.write("attempt " + events.size());
                return events.size() == 1 ? Conditions.stop(failure) : Mono.just("done");
            }
        });

        assertThat(service.get().block()).isEqualTo("done");
        assertThat(ledger.entries()).containsExactly("attempt 2");
    }
}
