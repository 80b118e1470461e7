package dev.recourse.aspects.internal.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.RetryOnError;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.reactivestreams.Subscription;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.test.StepVerifier;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FluxTest extends Advised {
    private final AtomicInteger calls = new AtomicInteger();

    @Finally("cleanUp")
    @OnError(on = IllegalStateException.class, orElse = "-1")
    @OnError("rest")
    @OnSuccess("succeeded")
    Flux<Integer> guarded() {
        return null;
    }

    Flux<Integer> rest(IllegalArgumentException e) {
        return Flux.just(8, 9);
    }

    void succeeded() {
        events.add("success");
    }

    @RetryOnError(attempts = 2)
    Flux<Integer> retried() {
        return null;
    }

    @DeferErrors(max = 3)
    Flux<Integer> deferring() {
        return null;
    }

    @CaptureConditions
    Flux<Outcome<Integer>> captured() {
        return null;
    }

    private static Flux<Integer> twoAndThen(Exception error) {
        return Flux.just(1, 2).concatWith(Flux.error(error));
    }

    private static Flux<Integer> deferringEvenNumbersUpTo(int last) {
        return Flux.range(1, last).filter(number -> {
            if (number % 2 == 0) {
                Conditions.defer("even " + number);
            }
            return number % 2 != 0;
        });
    }

    @Test
    void aFallbackElementFollowsWhatWasEmittedOnceItIsAskedFor() {
        StepVerifier.create(as("guarded", () -> twoAndThen(failure)).doOnNext(n -> calls.incrementAndGet()), 2)
                .expectNext(1, 2)
                .then(() -> assertThat(calls).hasValue(2))
                .thenRequest(1)
                .expectNext(-1)
                .verifyComplete();

        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void aFallbackFluxFollowsWhatWasEmitted() {
        StepVerifier.create(as("guarded", () -> twoAndThen(new IllegalArgumentException())))
                .expectNext(1, 2, 8, 9)
                .verifyComplete();
    }

    @Test
    void aRetryStartsFromTheBeginningWithTheDemandThatIsLeft() {
        Flux<Integer> result =
                as("retried", () -> twoAndThen(failure).doOnRequest(count -> events.add("request " + count)));

        StepVerifier.create(result, 3)
                .expectNext(1, 2, 1)
                .thenRequest(5)
                .expectNext(2)
                .verifyErrorMatches(error -> error == failure);
        assertThat(events).containsExactly("request 3", "request 1", "request 5");
    }

    @Test
    void unboundedDemandStaysUnbounded() {
        as("retried", () -> twoAndThen(failure).doOnRequest(count -> events.add("" + (count == Long.MAX_VALUE))))
                .onErrorComplete()
                .blockLast();

        assertThat(events).containsExactly("true", "true");
    }

    @Test
    void aRequestForNothingDoesNotReachTheSource() {
        as("retried", () -> Flux.<Integer>never().doOnRequest(count -> events.add("request " + count)))
                .subscribe(new BaseSubscriber<>() {
                    @Override
                    protected void hookOnSubscribe(Subscription subscription) {
                        subscription.request(-1);
                        subscription.request(2);
                    }
                });

        assertThat(events).containsExactly("request 2");
    }

    @Test
    void successComesOnceAfterTheLastElement() {
        as("guarded", () -> Flux.just(1, 2)).doOnNext(n -> events.add("" + n)).blockLast();

        assertThat(events).containsExactly("1", "2", "success", "cleanup");
    }

    @Test
    void takingSomeOfAnEndlessFluxCancelsItWithoutSuccess() {
        Flux<Integer> endless = as("guarded", () -> Flux.<Integer>generate(sink -> sink.next(calls.incrementAndGet())));

        assertThat(endless.take(2, false).collectList().block()).containsExactly(1, 2);
        assertThat(calls).hasValue(2);
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void deferredErrorsComeAfterTheElementsThatWereGood() {
        StepVerifier.create(as("deferring", () -> deferringEvenNumbersUpTo(5)))
                .expectNext(1, 3, 5)
                .verifyErrorMessage("2 errors occurred:\n  - even 2\n  - even 4");
    }

    @Test
    void theLimitOfDeferredErrorsStopsTheFlux() {
        StepVerifier.create(as("deferring", () -> deferringEvenNumbersUpTo(100)))
                .expectNext(1, 3, 5)
                .verifyError(DeferredErrorsException.class);
    }

    @Test
    void whatWasDeferredBeforeACancellationIsLogged() {
        Flux<Integer> result = as("deferring", () -> deferringEvenNumbersUpTo(100));

        assertThat(loggedBy(() -> result.take(2).blockLast()))
                .singleElement()
                .asString()
                .startsWith("A failure could not be passed on: 1 error")
                .endsWith("even 2");
    }

    @Test
    void captureAddsOneLastOutcomeWithTheConditions() {
        Outcome<Integer> own = Conditions.capture(() -> 1);

        List<Outcome<Integer>> outcomes = as(
                        "captured", () -> Flux.just(own).doOnNext(each -> Conditions.warn("smoke")))
                .collectList()
                .block();

        assertThat(outcomes).hasSize(2).startsWith(own);
        assertThat(outcomes.get(1).warnings()).extracting(w -> w.message()).containsExactly("smoke");
    }

    @Test
    void aSuccessHandlerCannotTakeAnElement() {
        class Feed {
            @OnSuccess("seen")
            Flux<String> items() {
                return null;
            }

            void seen(String item) {}
        }

        assertThat(mistakes(Feed.class)).containsExactly("""
                @OnSuccess("seen") on Feed.items(): the parameters of seen(String) do not fit.
                A handler takes nothing, and returns void.""");
    }
}
