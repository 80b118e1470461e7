package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.call.Call;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultsTest {
    enum Colour {
        RED,
        GREEN
    }

    /** Each method fails for want of an implementation. */
    interface Literal {
        @OnError(orElse = "")
        String text();

        @OnError(orElse = "null")
        String word();

        @OnError(orElse = "null")
        @Nullable
        String nothing();

        @OnError(orElse = " 42")
        int number();

        @OnError(orElse = "1.50")
        BigDecimal decimal();

        @OnError(orElse = "true")
        boolean flag();

        @OnError(orElse = "GREEN")
        Optional<Colour> colour();

        @OnError(orElse = "2s")
        Duration duration();
    }

    interface Empty {
        @OnError
        void nothing();

        @OnError
        @Nullable
        Integer nullable();

        @OnError
        @Nullable
        List<String> nullableList();

        @OnError
        Optional<String> optional();

        @OnError
        SortedSet<String> sorted();

        @OnError
        Map<String, String> map();

        @OnError
        int[][] array();

        @OnError
        Stream<String> stream();
    }

    private final Calls calls = new Calls();

    private Object result(Class<?> type, String name) throws Throwable {
        return calls.plan(type, name).run(new Call() {
            @Override
            public Object target() {
                throw new AssertionError("No handler needs the target");
            }

            @Override
            public Object[] arguments() {
                return new Object[0];
            }

            @Override
            protected Object proceed() {
                throw new UnsupportedOperationException();
            }
        });
    }

    static Stream<Object[]> results() {
        return Stream.of(new Object[][] {
            {Literal.class, "text", ""},
            {Literal.class, "word", "null"},
            {Literal.class, "nothing", null},
            {Literal.class, "number", 42},
            {Literal.class, "decimal", new BigDecimal("1.50")},
            {Literal.class, "flag", true},
            {Literal.class, "colour", Optional.of(Colour.GREEN)},
            {Literal.class, "duration", Duration.ofSeconds(2)},
            {Empty.class, "nothing", null},
            {Empty.class, "nullable", null},
            {Empty.class, "nullableList", List.of()},
            {Empty.class, "optional", Optional.empty()},
            {Empty.class, "map", Map.of()},
            {Empty.class, "array", new int[0][]}
        });
    }

    @ParameterizedTest
    @MethodSource("results")
    void theResultHasTheDeclaredType(Class<?> type, String method, Object expected) throws Throwable {
        assertThat(result(type, method)).isEqualTo(expected);
    }

    @Test
    void collectionsAndStreamsAreMadeAnewForEachCall() throws Throwable {
        assertThat(result(Empty.class, "sorted"))
                .isInstanceOf(SortedSet.class)
                .isNotSameAs(result(Empty.class, "sorted"));
        assertThat(((Stream<?>) result(Empty.class, "stream")).count()).isZero();
        assertThat(((Stream<?>) result(Empty.class, "stream")).count()).isZero();
    }
}
