package dev.recourse.aspects.internal.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.annotation.OnWarning;
import dev.recourse.internal.async.ScopeSnapshot;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import reactor.core.Fuseable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Which operators signal to the scopes of an advised method. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OperatorsTest extends Advised {
    private static final Scheduler OTHER = Schedulers.single();

    private static final Map<String, Supplier<Flux<String>>> PIPELINES = Map.of(
            "on the subscriber's thread", () -> smoke().map(OperatorsTest::warn),
            "after publishOn", () -> smoke().publishOn(OTHER).map(OperatorsTest::warn),
            "as it is subscribed to",
                    () -> Flux.defer(() -> Flux.just(warn("smoke"))).subscribeOn(OTHER),
            "in a callable",
                    () -> Mono.fromCallable(() -> warn("smoke"))
                            .subscribeOn(OTHER)
                            .flux(),
            "in an inner publisher",
                    () -> smoke().publishOn(OTHER)
                            .flatMap(text -> Mono.delay(Duration.ofMillis(1)).map(tick -> warn(text))),
            "on a parallel rail",
                    () -> smoke().parallel(2)
                            .runOn(OTHER)
                            .map(OperatorsTest::warn)
                            .sequential(),
            "after a shared source",
                    () -> smoke().publishOn(OTHER).publish().refCount().map(OperatorsTest::warn),
            "on an error",
                    () -> Flux.<String>error(new IllegalStateException("smoke"))
                            .publishOn(OTHER)
                            .onErrorResume(error -> Mono.just(warn(error.getMessage()))),
            "on completion", () -> smoke().publishOn(OTHER).doOnComplete(() -> warn("smoke")));

    @OnWarning("hear")
    Flux<String> listening() {
        return null;
    }

    @OnWarning("overhear")
    Flux<String> overhearing() {
        return null;
    }

    void overhear(Warning warning) {
        events.add("inner " + warning.message());
    }

    private static Flux<String> smoke() {
        return Flux.just("smoke").hide();
    }

    private static String warn(String text) {
        Conditions.warn(text);
        return text;
    }

    static Stream<String> pipelines() {
        return PIPELINES.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void aWarningReachesTheMethodsHandlerAndNothingStaysOnTheThread(String name) {
        assertThat(as("listening", PIPELINES.get(name)).collectList().block()).containsExactly("smoke");

        assertThat(events).containsExactly("smoke");
        assertThat(ScopeSnapshot.exist()).isFalse();
        assertThat(Mono.fromCallable(ScopeSnapshot::exist).subscribeOn(OTHER).block())
                .isFalse();
    }

    @Test
    void soItDoesOnAThreadThatIsNotReactors() {
        CompletableFuture<String> response = new CompletableFuture<>();
        as("listening", () -> Mono.fromFuture(response).map(OperatorsTest::warn).flux())
                .subscribe();

        response.complete("smoke");

        assertThat(events).containsExactly("smoke");
    }

    @Test
    void soItDoesOnCancellation() {
        as("listening", () -> Flux.<String>never().doOnCancel(() -> warn("smoke")))
                .subscribe()
                .dispose();

        assertThat(events).containsExactly("smoke");
    }

    @Test
    void theFirstOperatorOnAHotSourceFromOutsideTheMethodIsOutOfReach() {
        Sinks.Many<String> sink = Sinks.many().multicast().directBestEffort();
        as("listening", () -> sink.asFlux().doOnNext(text -> warn("first")).doOnNext(text -> warn("second")))
                .subscribe();
        as("listening", () -> sink.asFlux().map(text -> text).doOnNext(text -> warn("after map")))
                .subscribe();

        assertThat(loggedBy(() -> sink.tryEmitNext("smoke").orThrow())).containsExactly("first");
        assertThat(events).containsExactly("second", "after map");
    }

    @Test
    void theSubscribersOperatorsAreOutsideTheMethodsScopes() {
        Flux<String> result = as("listening", () -> smoke().publishOn(OTHER));

        Handlers.on(Warning.class, warning -> {
                    events.add("caller " + warning.message());
                    return Resolution.muffle();
                })
                .run(() -> result.map(OperatorsTest::warn).blockLast());

        assertThat(events).containsExactly("caller smoke");
    }

    @Test
    void aPublisherThatWasMadeElsewhereJoinsTheScopesOfTheOneThatItBecomesPartOf() {
        Flux<String> inner = as("overhearing", () -> smoke().map(OperatorsTest::warn));
        Flux<String> delayed = inner.subscribeOn(OTHER);

        as("listening", () -> delayed).blockLast();

        assertThat(events).containsExactly("inner smoke", "smoke");
    }

    @Test
    void operatorsThatAreAssembledOutsideAdvisedMethodsStayAsTheyAre() {
        as("listening", OperatorsTest::smoke).blockLast();

        assertThat(Flux.range(1, 2).map(n -> n + 1)).isInstanceOf(Fuseable.class);
    }

    @Test
    void aPipelineThatTheMethodSubscribesToItselfStillWorks() {
        Flux<String> result = as(
                "listening",
                () -> Flux.just(
                        smoke().parallel(2).map(String::trim).sequential().blockLast()));

        assertThat(result.blockLast()).isEqualTo("smoke");
    }

    @Test
    void theSubscribersContextReachesTheMethodsOperators() {
        Flux<String> result =
                as("listening", () -> Flux.deferContextual(context -> Flux.just(context.<String>get("user"))));

        assertThat(result.contextWrite(context -> context.put("user", "ada")).blockLast())
                .isEqualTo("ada");
    }
}
