package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedMethod") // Private handlers are named only by annotations.
class HandlerLookupTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();

    interface Transient {}

    static class Busy extends RuntimeException implements Transient {}

    interface Defaults {
        default String byDefault() {
            return "default";
        }

        default String overridden() {
            return "interface";
        }
    }

    abstract static class Base<T> extends Recording {
        private final String field = String.valueOf("field");

        @OnError("resolved")
        T generic(T seed) {
            throw new IllegalStateException();
        }

        private String hidden() {
            return field;
        }

        private String shadowed() {
            return "base";
        }
    }

    static class Service extends Base<String> implements Defaults {
        @OnError(value = "hidden", on = IOException.class)
        @OnError(value = "shared", on = ArithmeticException.class)
        @OnError(value = "byDefault", on = Busy.class)
        @OnError(value = "overridden", on = IllegalStateException.class)
        @OnError("shadowed")
        String places(Exception failure) {
            return raise(failure);
        }

        @OnError("overload")
        String overloads(int id, String text, Throwable failure) {
            return raise(failure);
        }

        @OnError(value = "marked", on = Busy.class)
        String marker() {
            throw new Busy();
        }

        @OnError("narrowest")
        String rivals(String text) {
            throw new Busy();
        }

        @OnError("same")
        <T> T ownVariable(List<T> values, Integer index) {
            throw new Busy();
        }

        @OnError("all")
        String varargs(String... parts) {
            throw new Busy();
        }

        @OnError("which")
        String exceptionArgument(IOException argument) {
            throw new Busy();
        }

        @Finally("sneaky")
        void unchecked() {}

        static String shared(Exception e) {
            return "static";
        }

        @Override
        public String overridden() {
            return "class";
        }

        private String shadowed() {
            return "subclass";
        }

        String resolved(String seed) {
            return seed + "!";
        }

        String overload(RuntimeException e) {
            return "runtime";
        }

        String overload(int id, String text, Throwable failure, IllegalArgumentException e) {
            return "last " + id + text + e.getMessage();
        }

        String overload(NumberFormatException e, int id, CharSequence text, Object failure) {
            return "first " + id + text + e.getMessage();
        }

        String overload(StackOverflowError e) {
            return "named";
        }

        String marked(Transient t) {
            return "marker";
        }

        String narrowest() {
            return "nothing";
        }

        String narrowest(Exception e) {
            return "error";
        }

        String narrowest(Object e, String text) {
            return "any error";
        }

        String narrowest(Exception e, Object text) {
            return "object";
        }

        String narrowest(Exception e, String text) {
            return "all";
        }

        <T> T same(Exception e, List<T> values, int index) {
            return values.get(index);
        }

        String all(Exception e, String... parts) {
            return String.join("+", parts);
        }

        String which(Exception e) {
            return e.getClass().getSimpleName();
        }

        <X extends Exception> void sneaky() throws X {
            events.add("ran");
        }
    }

    @Test
    void aHandlerMayBePrivateInheritedStaticOrADefault() {
        assertThat(Stream.of(
                                new IOException(),
                                new ArithmeticException(),
                                new Busy(),
                                new IllegalStateException(),
                                new Exception())
                        .map(failure -> calls.run(service, "places", failure)))
                .containsExactly("field", "static", "default", "class", "subclass");
    }

    @Test
    void theMostSpecificOverloadWinsWithTheConditionFirstOrLast() {
        assertThat(Stream.of(
                                new Busy(),
                                new IllegalArgumentException("a"),
                                new NumberFormatException("n"),
                                new StackOverflowError())
                        .map(failure -> calls.run(service, "overloads", 1, "t", failure)))
                .containsExactly("runtime", "last 1ta", "first 1tn", "named");
    }

    @Test
    void onDefaultsToTheTypesOfTheConditionParameters() {
        Exception other = new IOException();

        assertThat(calls.failure(service, "overloads", 1, "t", other)).isSameAs(other);
    }

    @Test
    void amongOverloadsForOneConditionTheOneThatTakesMostWins() {
        assertThat(calls.run(service, "rivals", "t")).isEqualTo("all");
    }

    @Test
    void aHandlerCanTakeAMarkerInterfaceOfWhatOnNames() {
        assertThat(calls.run(service, "marker")).isEqualTo("marker");
    }

    @Test
    void genericsAreResolvedAndPrimitivesBoxed() {
        assertThat(calls.run(service, "generic", "seed")).isEqualTo("seed!");
        assertThat(calls.run(service, "ownVariable", List.of("a", "b"), 1)).isEqualTo("b");
    }

    @Test
    void varargsArePassedOnAsTheyAre() {
        assertThat(calls.run(service, "varargs", (Object) new String[] {"a", "b"}))
                .isEqualTo("a+b");
    }

    @Test
    void aParameterThatCouldBeEitherIsTheCondition() {
        assertThat(calls.run(service, "exceptionArgument", new IOException())).isEqualTo("Busy");
    }

    @Test
    void anExceptionVariableThatNothingConstrainsIsUnchecked() {
        calls.run(service, "unchecked");

        assertThat(service.events).containsExactly("ran");
    }

    @Test
    void manyThreadsFailingIntoOnePrivateHandlerAreAllRecovered() {
        assertThat(IntStream.range(0, 2_000)
                        .parallel()
                        .mapToObj(i -> calls.run(service, "places", new IOException()))
                        .toList())
                .hasSize(2_000)
                .containsOnly("field");
    }
}
