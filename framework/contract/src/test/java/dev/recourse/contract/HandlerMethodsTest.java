package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.annotation.OnError;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.NestedExceptionUtils;

class HandlerMethodsTest extends Contract {
    interface Lookup {
        <T> T first(List<T> items, int from);
    }

    interface WithDefault extends Supplier<String> {
        default String fromInterface() {
            return "interface";
        }
    }

    abstract static class Base {
        private String fromSuperclass() {
            return "superclass";
        }
    }

    @Test
    void privateHandlerRunsOnTheTargetWithItsFieldsSet() {
        class Service implements Supplier<Object> {
            private final Object field;

            Service(Object field) {
                this.field = field;
            }

            @Override
            @OnError("state")
            public Object get() {
                throw failure;
            }

            private Object state() {
                return List.of(this, field);
            }
        }

        for (String field : List.of("one", "two")) {
            Service target = new Service(field);
            Supplier<Object> service = advise(target);

            assertThat(service.get()).isEqualTo(List.of(target, field));
        }
    }

    @Test
    void handlerMayBeStaticInheritedOrAnInterfaceDefault() {
        class Service extends Base implements WithDefault {
            private int calls;

            @Override
            @OnError(value = "fromStatic", on = ArithmeticException.class)
            @OnError(value = "fromSuperclass", on = SecurityException.class)
            @OnError("fromInterface")
            public String get() {
                throw List.of(new ArithmeticException(), new SecurityException(), failure)
                        .get(calls++);
            }

            private static String fromStatic() {
                return "static";
            }
        }
        Supplier<String> service = advise(new Service());

        assertThat(Stream.generate(service).limit(3)).containsExactly("static", "superclass", "interface");
    }

    @Test
    void conditionMayComeLastAndTheMostSpecificOverloadWins() {
        Function<String, String> service = advise(new Function<String, String>() {
            @Override
            @OnError("explain")
            public String apply(String text) {
                return "share " + (1 / Integer.parseInt(text));
            }

            private String explain(String text, RuntimeException error) {
                return "general " + text;
            }

            private String explain(String text, NumberFormatException error) {
                return "specific " + text;
            }
        });

        assertThat(service.apply("x")).isEqualTo("specific x");
        assertThat(service.apply("0")).isEqualTo("general 0");
    }

    @Test
    void methodAndHandlerMayEachDeclareTheirOwnTypeVariable() {
        Lookup lookup = advise(new Lookup() {
            @Override
            @OnError("last")
            public <T> T first(List<T> items, int from) {
                return items.get(from);
            }

            private <U> U last(IndexOutOfBoundsException error, List<U> items, int from) {
                return items.get(items.size() - 1);
            }
        });

        assertThat(lookup.first(List.of("a", "b"), 5)).isEqualTo("b");
    }

    @Test
    void declaredCheckedExceptionFromAHandlerArrivesUnwrapped() {
        IOException checked = new IOException("disk");
        Callable<String> service = advise(new Callable<String>() {
            @Override
            @OnError("translate")
            public String call() throws IOException {
                throw failure;
            }

            private String translate() throws IOException {
                throw checked;
            }
        });

        assertThatThrownBy(service::call).isSameAs(checked);
    }

    @Test
    void manyThreadsFailingAtOnceAreAllRecovered() throws Exception {
        int threads = 8;
        CyclicBarrier together = new CyclicBarrier(threads);
        IntUnaryOperator service = advise(new IntUnaryOperator() {
            @Override
            @OnError("negate")
            public int applyAsInt(int number) {
                throw new IllegalStateException();
            }

            private int negate(int number) {
                return -number;
            }
        });
        Callable<Integer> task = () -> {
            together.await();
            return IntStream.rangeClosed(1, 100).map(service).sum();
        };

        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Integer> sum : pool.invokeAll(Collections.nCopies(threads, task))) {
                assertThat(sum.get()).isEqualTo(-5050);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void handlerLeftBehindByARefactoringIsRefusedBeforeTheMethodRuns() {
        class Prices implements Function<String, Integer> {
            @Override
            @OnError("fallbak")
            public Integer apply(String item) {
                events.add("ran");
                return 1;
            }

            private Integer fallback(IllegalStateException error, String item) {
                return 0;
            }
        }

        Throwable thrown = catchThrowable(() -> {
            Function<String, Integer> prices = advise(new Prices());
            events.add("gave " + prices.apply("tea"));
        });

        assertThat(NestedExceptionUtils.getMostSpecificCause(thrown))
                .hasMessage("@OnError(\"fallbak\") on Prices.apply(String): no method named fallbak.\n"
                        + "Did you mean fallback(IllegalStateException, String)? "
                        + "A handler takes the error, then all or none of (String), and returns Integer.");
        assertThat(events).isEmpty();
    }

    static class Elder implements Supplier<String> {
        @Override
        @OnError("fallback")
        public String get() {
            throw new IllegalStateException();
        }

        private String fallback(Exception error) {
            return "elder";
        }
    }

    static class Younger extends Elder implements Callable<String> {
        @Override
        @OnError("fallback")
        public String call() {
            throw new ArithmeticException();
        }

        private String fallback(Exception error) {
            return "younger";
        }

        private String fallback(IllegalStateException error) {
            return "younger, more specific";
        }
    }

    @Test
    void eachAnnotationGetsThePrivateHandlerOfItsOwnClass() throws Exception {
        Supplier<String> inherited = advise(new Younger());
        Callable<String> own = advise(new Younger());

        assertThat(inherited.get()).isEqualTo("elder");
        assertThat(own.call()).isEqualTo("younger");
    }
}
