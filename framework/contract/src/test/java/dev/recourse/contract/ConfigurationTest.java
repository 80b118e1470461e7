package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;

/** One {@code application.yml} means the same in every mode. */
@Tag("boot")
class ConfigurationTest extends Contract {
    static class Tuned implements Runnable, Supplier<String>, Consumer<String>, Function<List<String>, List<Integer>> {
        @Override
        public List<Integer> apply(List<String> items) {
            return List.of(items.size());
        }

        @Override
        @RetryOnError(attempts = 2)
        public void run() {
            throw new IllegalStateException();
        }

        @Override
        @RetryOnError(attempts = 2)
        public String get() {
            throw new IllegalStateException();
        }

        @Override
        public void accept(String text) {
            Conditions.warn(text);
        }
    }

    @Test
    void methodEntryWinsOverClassEntryWhichWinsOverTheAnnotation() {
        Runnable byMethod = advise(new Tuned());
        Supplier<String> byClass = advise(new Tuned());

        assertThat(catchThrowable(byMethod::run).getSuppressed()).hasSize(4);
        assertThat(catchThrowable(byClass::get).getSuppressed()).hasSize(3);
    }

    @Test
    void entryAppliesAPolicyToAMethodWithoutAnnotations() {
        Consumer<String> service = advise(new Tuned());

        assertThat(signalledBy(() -> service.accept("smoke"))).isEmpty();
    }

    @Test
    void privateHandlerReadsAnInjectedField() {
        class Service implements Supplier<String> {
            @Value("${contract.greeting}")
            private String greeting;

            @Override
            @OnError("greet")
            public String get() {
                throw failure;
            }

            private String greet() {
                return greeting;
            }
        }
        Supplier<String> service = advise(new Service());

        assertThat(service.get()).isEqualTo("hello");
    }

    @Test
    void handlerMayBeInAnotherBean() {
        class Fallbacks {
            String explain(Exception error, String item) {
                return item + " is " + error.getMessage();
            }
        }
        Boot.bean("fallbacks", new Fallbacks());
        Function<String, String> service = advise(new Function<String, String>() {
            @Override
            @OnError("fallbacks::explain")
            public String apply(String item) {
                throw failure;
            }
        });

        assertThat(service.apply("tea")).isEqualTo("tea is broken");
    }

    @Test
    void entrySplitsAMethodWithoutAnnotations() {
        Function<List<String>, List<Integer>> sizes = advise(new Tuned());

        assertThat(sizes.apply(List.of("a", "b", "c"))).containsExactly(2, 1);
    }
}
