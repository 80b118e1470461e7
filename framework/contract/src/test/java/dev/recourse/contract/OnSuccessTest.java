package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.RetryOnError;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OnSuccessTest extends Contract {
    @Test
    void handlersRunInOrderAndOnlyOneWithAResultReplacesIt() {
        Function<Integer, String> service = advise(new Function<Integer, String>() {
            @Override
            @OnSuccess("observe")
            @OnSuccess("decorate")
            public String apply(Integer id) {
                return "order";
            }

            private void observe(String result) {
                events.add(result);
            }

            private String decorate(String result, Integer id) {
                return result + " " + id;
            }
        });

        assertThat(service.apply(7)).isEqualTo("order 7");
        assertThat(events).containsExactly("order");
    }

    @Test
    void doesNotRunWhenAnExitingHandlerGaveTheResult() {
        Function<Runnable, String> service = advise(new Function<Runnable, String>() {
            @Override
            @OnSuccess("observe")
            @OnError(orElse = "after an error")
            @OnWarning(value = "leave", exit = true)
            public String apply(Runnable work) {
                work.run();
                return "done";
            }

            private String leave() {
                return "after a warning";
            }

            private void observe(String result) {
                events.add(result);
            }
        });

        assertThat(service.apply(() -> Conditions.stop(failure))).isEqualTo("after an error");
        assertThat(service.apply(() -> Conditions.warn("smoke"))).isEqualTo("after a warning");
        assertThat(service.apply(() -> {})).isEqualTo("done");
        assertThat(events).containsExactly("done");
    }

    @Test
    void itsFailureIsNeitherHandledNorRetried() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnSuccess("refuse")
            @OnError
            @RetryOnError
            public void run() {
                events.add("body");
            }

            private void refuse() {
                throw failure;
            }
        });

        assertThatThrownBy(service::run).isSameAs(failure);
        assertThat(events).containsExactly("body");
    }
}
