package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Restarts;
import dev.recourse.annotation.Finally;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FinallyTest extends Contract {
    private final IllegalArgumentException cleanUpFailure = new IllegalArgumentException("cannot close");

    @Test
    void runsOnceOnEveryWayOut() {
        BiFunction<String, Runnable, String> service = advise(new BiFunction<String, Runnable, String>() {
            @Override
            @Finally("close")
            public String apply(String way, Runnable work) {
                work.run();
                return "done";
            }

            private void close(String way, Runnable work) {
                events.add(way);
            }
        });

        assertThat(service.apply("result", () -> {})).isEqualTo("done");
        assertThatThrownBy(() -> service.apply("failure", () -> Conditions.stop(failure)))
                .isSameAs(failure);
        assertThat(Restarts.offer("leave", arguments -> "left")
                        .call(() -> service.apply("restart", () -> Restarts.invoke("leave"))))
                .isEqualTo("left");
        assertThat(events).containsExactly("result", "failure", "restart");
    }

    @Test
    void failingCleanUpReachesTheCallerAndLaterOnesStillRun() {
        Consumer<Runnable> service = withFailingCleanUp();

        assertThatThrownBy(() -> service.accept(() -> {})).isSameAs(cleanUpFailure);
        assertThat(events).containsExactly("first", "second");
    }

    @Test
    void failingCleanUpIsSuppressedByTheMethodsOwnFailure() {
        Consumer<Runnable> service = withFailingCleanUp();

        assertThatThrownBy(() -> service.accept(() -> Conditions.stop(failure))).isSameAs(failure);
        assertThat(failure.getSuppressed()).containsExactly(cleanUpFailure);
    }

    private Consumer<Runnable> withFailingCleanUp() {
        return advise(new Consumer<Runnable>() {
            @Override
            @Finally("first")
            @Finally("second")
            public void accept(Runnable work) {
                work.run();
            }

            private void first() {
                events.add("first");
                throw cleanUpFailure;
            }

            private void second() {
                events.add("second");
            }
        });
    }
}
