package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OnErrorTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();
    private final IOException io = new IOException("disk");

    static class Service extends Recording {
        @OnError(value = "name", on = IOException.class, except = FileNotFoundException.class)
        @OnError(on = IllegalStateException.class, orElse = "second")
        String plain(Throwable failure) {
            return raise(failure);
        }

        @OnError(
                value = "name",
                on = {IOException.class, InterruptedException.class},
                except = FileNotFoundException.class,
                searchCauses = true)
        String causes(Throwable failure) {
            return raise(failure);
        }

        @OnError(orElse = "recovered")
        @Finally("close")
        String bare(Throwable failure) {
            return raise(failure);
        }

        @OnError(
                value = "watch",
                rethrow = true,
                on = {IOException.class, InterruptedException.class})
        @OnError(on = FileNotFoundException.class, orElse = "handled")
        String observed(Runnable body) {
            body.run();
            return "done";
        }

        @OnError(value = "watch", rethrow = true)
        void watchingAll() {
            Conditions.warn("odd");
        }

        @OnError(rethrow = true)
        String reported(Throwable failure) {
            return raise(failure);
        }

        @OnError("reject")
        @OnError(on = IOException.class, orElse = "sibling")
        String declared() throws IOException {
            throw new IllegalStateException("first");
        }

        @OnError(orElse = "7")
        CompletableFuture<Integer> future(boolean fails) {
            return CompletableFuture.completedFuture(Integer.valueOf(fails ? "x" : "1"));
        }

        String name(Exception e) {
            return e.getClass().getSimpleName();
        }

        String reject(IllegalStateException e) throws IOException {
            throw new IOException("checked");
        }

        void watch(Exception e) {
            events.add("saw " + e.getMessage());
        }

        void close() {
            events.add("closed");
        }
    }

    @Test
    void theFirstMatchingAnnotationGivesTheResult() {
        assertThat(calls.run(service, "plain", io)).isEqualTo("IOException");
        assertThat(calls.run(service, "plain", new IllegalStateException(io))).isEqualTo("second");
    }

    @Test
    void anErrorThatMatchesNothingReachesTheCallerAsTheSameObject() {
        for (Exception error : List.of(new FileNotFoundException(), new RuntimeException(io))) {
            assertThat(calls.failure(service, "plain", error)).isSameAs(error);
        }
    }

    @Test
    void searchCausesGivesTheHandlerTheOutermostCauseThatMatches() {
        assertThat(calls.run(service, "causes", new RuntimeException(new IOException(new InterruptedException()))))
                .isEqualTo("IOException");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anExceptedCauseAnErrorOnTheWayOrACycleMatchesNothing() {
        Exception cycle = new RuntimeException();
        cycle.initCause(new RuntimeException(cycle));
        for (Throwable error : List.of(new IOException(new FileNotFoundException()), new AssertionError(io), cycle)) {
            assertThat(calls.failure(service, "causes", error)).isSameAs(error);
        }
    }

    @Test
    void anInterruptThatMatchesAsACauseKeepsTheFlag() {
        assertThat(calls.run(service, "causes", new RuntimeException(new InterruptedException())))
                .isEqualTo("InterruptedException");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void whatMustBeNamedPassesABareAnnotationAndFinallyRuns() {
        for (Throwable error :
                List.of(new OutOfMemoryError(), new InterruptedException(), new CancellationException())) {
            assertThat(calls.failure(service, "bare", error)).isSameAs(error);
        }
        assertThat(service.events).containsExactly("closed", "closed", "closed");
    }

    @Test
    void anErrorThatNoHandlerMethodSeesIsLogged() {
        assertThat(Recording.logged(() -> calls.run(service, "bare", io)))
                .containsExactly("WARN Service.bare(Throwable) recovered from java.io.IOException: disk");
        assertThat(Recording.logged(() -> calls.failure(service, "reported", io)))
                .containsExactly("WARN Service.reported(Throwable) failed with java.io.IOException: disk");
        assertThat(Recording.logged(() -> calls.run(service, "plain", io))).isEmpty();
    }

    @Test
    void anObserverSeesOnlyMatchingErrorsThatLeave() {
        assertThat(calls.run(service, "observed", throwing(new FileNotFoundException("kept"))))
                .isEqualTo("handled");
        assertThat(calls.failure(service, "observed", throwing(new IllegalStateException("other"))))
                .hasMessage("other");
        assertThat(calls.failure(service, "observed", throwing(io))).isSameAs(io);
        assertThat(calls.failure(service, "observed", throwing(new InterruptedException("stop"))))
                .hasMessage("stop");

        assertThat(service.events).containsExactly("saw disk", "saw stop");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anObserverDoesNotEndTheSearch() {
        Runnable body = () -> service.events.add(Conditions.recoverable(String.class, new IllegalStateException()));

        assertThat(Handlers.on(Exception.class, e -> Resolution.useValue("fixed"))
                        .call(() -> calls.run(service, "observed", body)))
                .isEqualTo("done");
        assertThat(service.events).containsExactly("fixed");
    }

    @Test
    void anUnwindingIsNoErrorToObserve() {
        assertThat(TryCatch.of(() -> calls.run(service, "watchingAll"))
                        .on(Warning.class, Warning::message)
                        .call())
                .isEqualTo("odd");
        assertThat(service.events).isEmpty();
    }

    @Test
    void aHandlersCheckedExceptionArrivesUnwrappedAndUnseenByItsSiblings() {
        Throwable failure = calls.failure(service, "declared");

        assertThat(failure).isExactlyInstanceOf(IOException.class).hasMessage("checked");
        assertThat(failure.getSuppressed()).extracting(Throwable::getMessage).containsExactly("first");
    }

    @Test
    void aFutureCarriesTheResult() {
        assertThat(((CompletableFuture<?>) calls.run(service, "future", true)).join())
                .isEqualTo(7);
        assertThat(((CompletableFuture<?>) calls.run(service, "future", false)).join())
                .isEqualTo(1);
    }

    private static Runnable throwing(Throwable failure) {
        return () -> Recording.raise(failure);
    }
}
