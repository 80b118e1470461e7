package dev.recourse.aspects.internal.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.MDC;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;
import reactor.test.publisher.TestPublisher;
import reactor.test.scheduler.VirtualTimeScheduler;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MonoTest extends Advised {
    private final AtomicInteger calls = new AtomicInteger();

    @Finally("cleanUp")
    @OnError("fallback")
    @OnSuccess("succeeded")
    Mono<String> guarded() {
        return null;
    }

    Mono<String> fallback(IllegalStateException e) {
        return Mono.just("fallback " + MDC.get("request"));
    }

    void succeeded(String result) {
        events.add("success " + result);
    }

    @Finally("cleanUp")
    @RetryOnError(attempts = 3, delay = "1h", multiplier = 2)
    Mono<String> patient() {
        return null;
    }

    @RetryOnError(attempts = 2)
    @DeferErrors
    @OnWarning("hear")
    Mono<String> deferring() {
        return null;
    }

    @Restartable
    Mono<String> restartable() {
        return null;
    }

    private Mono<String> failingTwice() {
        return calls.incrementAndGet() < 3 ? Mono.error(failure) : Mono.just("third");
    }

    @Test
    void eachSubscriptionCallsTheMethodInScopesOfItsOwn() {
        Mono<String> result = as("guarded", () -> Mono.just("call " + calls.incrementAndGet()));
        assertThat(calls).hasValue(0);

        result.doOnNext(events::add).repeat(1).blockLast();

        assertThat(events)
                .containsExactly("success call 1", "cleanup", "call 1", "success call 2", "cleanup", "call 2");
    }

    @Test
    void anEmptyMonoIsASuccessWithNull() {
        StepVerifier.create(as("guarded", Mono::<String>empty)).verifyComplete();

        assertThat(events).containsExactly("success null", "cleanup");
    }

    @Test
    void aMethodThatThrowsIsHandledLikeOneThatFailsLater() {
        assertThat(as("guarded", () -> Conditions.<Mono<String>, RuntimeException>stop(failure))
                        .block())
                .isEqualTo("fallback null");
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void anErrorThatNobodyHandlesArrivesAsItIs() {
        var other = new IllegalArgumentException("other");

        StepVerifier.create(as("guarded", () -> Mono.<String>error(other))).verifyErrorMatches(e -> e == other);
    }

    @Test
    void aHandlerOnAnotherThreadHasTheLoggingContextOfTheCall() {
        Mono<String> result;
        try (var request = MDC.putCloseable("request", "7")) {
            result = as("guarded", () -> Mono.<String>error(failure).publishOn(Schedulers.parallel()));
        }

        assertThat(result.subscribeOn(Schedulers.single()).block()).isEqualTo("fallback 7");
    }

    @Test
    void retriesWaitOnReactorsClock() {
        StepVerifier.withVirtualTime(() -> as("patient", this::failingTwice))
                .expectSubscription()
                .expectNoEvent(Duration.ofHours(3))
                .expectNext("third")
                .verifyComplete();
    }

    @Test
    void cancellingDuringADelayStopsTheRetries() {
        VirtualTimeScheduler clock = VirtualTimeScheduler.getOrSet();
        try {
            as("patient", this::failingTwice).subscribe().dispose();
            clock.advanceTimeBy(Duration.ofDays(1));
        } finally {
            VirtualTimeScheduler.reset();
        }

        assertThat(calls).hasValue(1);
        assertThat(events).containsExactly("cleanup");
    }

    @Test
    void cancellingStopsTheWorkBeforeTheCleanUp() {
        as("guarded", () -> Mono.<String>never().doOnCancel(() -> events.add("cancelled")))
                .subscribe()
                .dispose();

        assertThat(events).containsExactly("cancelled", "cleanup");
    }

    @Test
    void anElementThatACancellationOvertakesIsDiscarded() {
        for (boolean elementFirst : new boolean[] {true, false}) {
            TestPublisher<String> source = TestPublisher.createNoncompliant(TestPublisher.Violation.DEFER_CANCELLATION);
            var subscription = as("patient", () -> Mono.fromDirect(source))
                    .doOnDiscard(String.class, events::add)
                    .subscribe();
            if (elementFirst) {
                source.next("early");
            }
            subscription.dispose();
            if (!elementFirst) {
                source.next("late");
            }
        }

        assertThat(events).containsExactly("cleanup", "early", "cleanup", "late");
    }

    @Test
    void theElementOfAFailedAttemptIsNotTakenForThatOfAnEmptyOne() {
        Mono<String> result = as(
                "deferring",
                () -> calls.incrementAndGet() == 1
                        ? Mono.just("first").doOnNext(value -> Conditions.defer(failure))
                        : Mono.<String>empty());

        StepVerifier.create(result).verifyComplete();
    }

    @Test
    void theHalvesOfAPlanStayLinkedWhenAdviceBetweenThemChangesThreads() {
        Mono<String> result = inHalves(
                "deferring",
                inner -> inner.subscribeOn(Schedulers.single()).doOnError(e -> events.add("rolled back")),
                () -> Mono.just("row").doOnNext(Conditions::warn).doOnNext(Conditions::defer));

        StepVerifier.create(result).verifyError(DeferredErrorsException.class);
        assertThat(events).containsExactly("row", "rolled back", "row", "rolled back");
    }

    @Test
    void theInnerHalfCallsTheMethodInPlaceForItsFirstSubscription() {
        Mono<String> result = innerHalf("deferring", () -> Mono.just("call " + calls.incrementAndGet()));
        assertThat(calls).hasValue(1);

        assertThat(result.repeat(1).collectList().block()).containsExactly("call 1", "call 2");
    }

    @Test
    void aCallerChoosesARestartForAnErrorInAnOperator() {
        Mono<String> thrown = as("restartable", () -> Mono.<String>error(failure));
        Mono<String> signalled = as(
                "restartable",
                () -> Mono.just("row").publishOn(Schedulers.parallel()).<String>map(Conditions::stop));

        Handlers.on(Exception.class, error -> Resolution.useValue("chosen"))
                .run(() -> assertThat(thrown.concatWith(signalled).collectList().block())
                        .containsExactly("chosen", "chosen"));
    }
}
