package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OnSuccessTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();

    static class Service extends Recording {
        @OnSuccess("note")
        @OnSuccess("shout")
        @OnSuccess("note")
        @OnError(orElse = "fallback")
        String run(boolean fails) {
            return fails ? raise(new IOException()) : "ok";
        }

        @OnSuccess("fail")
        @OnError(orElse = "fallback")
        @OnError(value = "seen", rethrow = true, searchCauses = true)
        @RetryOnError
        String unprotected() {
            events.add("ran");
            return "ok";
        }

        @OnError(orElse = "outer")
        String caller(Supplier<String> body) {
            return body.get();
        }

        @OnSuccess("fail")
        String alone() {
            return "ok";
        }

        @OnSuccess("note")
        @OnWarning(value = "leave", exit = true)
        @RetryOnError
        String exiting() {
            events.add("ran");
            if (events.size() == 1) {
                Conditions.warn("first time");
            }
            return "ok";
        }

        @OnSuccess("note")
        @DeferErrors(handler = "leave")
        String deferring() {
            Conditions.defer("bad");
            return "ok";
        }

        @OnSuccess("note")
        String around(Supplier<String> body) {
            return body.get();
        }

        @OnWarning(value = "leave", exit = true)
        String inside() {
            Conditions.warn("odd");
            return "ok";
        }

        void note(String result) {
            events.add(result);
        }

        String shout(boolean fails, String result) {
            return result + "!";
        }

        void fail() {
            Conditions.stop("late");
        }

        void seen(Exception e) {
            events.add("saw " + e.getMessage());
        }

        String leave() {
            return "left";
        }
    }

    @Test
    void handlersRunInOrderAndThoseThatAreNotVoidReplaceTheResult() {
        assertThat(calls.run(service, "run", false)).isEqualTo("ok!");
        assertThat(service.events).containsExactly("ok", "ok!");
    }

    @Test
    void itDoesNotRunAfterAnyExitingHandlerOfTheMethod() {
        assertThat(calls.run(service, "exiting")).isEqualTo("left");
        assertThat(calls.run(service, "run", true)).isEqualTo("fallback");
        assertThat(calls.run(service, "deferring")).isEqualTo("left");
        assertThat(service.events).containsExactly("ran");
    }

    @Test
    void anExitInTheInnerHalfCountsWhenTheHalvesRunApart() {
        assertThat(calls.runInHalves(service, "exiting", result -> result)).isEqualTo("left");
        assertThat(service.events).containsExactly("ran");
    }

    @Test
    void anExitInAnEarlierAttemptDoesNotCount() {
        assertThat(calls.runInHalves(
                        service,
                        "exiting",
                        result -> result.equals("left") ? Recording.raise(new IOException("commit")) : result))
                .isEqualTo("ok");
        assertThat(service.events).containsExactly("ran", "ran", "ok");
    }

    @Test
    void anExitInAnotherMethodDoesNotCount() {
        calls.run(service, "around", (Supplier<Object>) () -> calls.run(service, "inside"));

        assertThat(service.events).containsExactly("left");
    }

    @Test
    void itsFailureIsNeitherHandledNorRetriedButIsObserved() {
        assertThat(calls.failure(service, "unprotected")).hasMessage("late");
        assertThat(service.events).containsExactly("ran", "saw late");
    }

    @Test
    void theHandlersOfACallerStayOn() {
        assertThat(calls.run(service, "caller", (Supplier<Object>) () -> calls.run(service, "alone")))
                .isEqualTo("outer");
    }
}
