package dev.recourse.spring.internal.parking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.ResolvableType;

class JsonTest {
    enum Size {
        SMALL;

        @Override
        public String toString() {
            return "s";
        }
    }

    record Order(
            long id,
            BigDecimal price,
            OffsetDateTime at,
            Duration pause,
            Size size,
            Optional<String> note,
            Set<String> tags) {
        public boolean isLarge() {
            return true;
        }
    }

    static class Plain {
        private String hidden = "default";
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    interface ByName {}

    record Holder(Class<?> type, Map<Class<?>, String> keys, ByName value) {}

    static Stream<Json> versions() {
        return Stream.of(new Jackson2Json(), new Jackson3Json());
    }

    @ParameterizedTest
    @MethodSource("versions")
    void bothVersionsWriteAndReadTheSameText(Json json) {
        Order order = new Order(
                Long.MAX_VALUE,
                new BigDecimal("1.10"),
                OffsetDateTime.parse("2026-01-02T03:04:05+02:00"),
                Duration.ofSeconds(90),
                Size.SMALL,
                Optional.of("n"),
                Set.of("a"));
        String text = """
                {"id":9223372036854775807,"price":1.10,"at":"2026-01-02T03:04:05+02:00","pause":"PT1M30S","size":"SMALL","note":"n","tags":["a"]}""";

        assertThat(json.write(order, Order.class)).isEqualTo(text);
        assertThat(json.read(json.elements("[" + text + "]").get(0), Order.class))
                .isEqualTo(order);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aFieldWithoutAGetterIsKept(Json json) {
        Plain plain = new Plain();
        plain.hidden = "set";

        assertThat(((Plain) json.read(json.write(plain, Plain.class), Plain.class)).hidden)
                .isEqualTo("set");
    }

    @ParameterizedTest
    @MethodSource("versions")
    void noClassThatARowNamesIsLoaded(Json json) {
        for (String row : List.of(
                "{\"type\":\"java.util.Date\"}",
                "{\"keys\":{\"java.util.Date\":\"\"}}",
                "{\"value\":{\"@class\":\"java.util.Date\"}}")) {
            assertThatThrownBy(() -> json.read(row, Holder.class))
                    .hasMessage("it names a class, and no class is loaded by a stored name");
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aMisspeltKeyAFractionAndTrailingTextAreRefused(Json json) {
        assertThatThrownBy(() -> json.read("{\"hiden\":\"\"}", Plain.class)).hasMessageContaining("hiden");
        assertThatThrownBy(() -> json.read("1.5", int.class)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> json.read("null", int.class)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> json.elements("[1] [2]")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void typesThatCannotComeBackAreKnownWithoutAValue(Json json) {
        assertThat(new TypeSurvey(json, Order.class)).satisfies(survey -> {
            assertThat(survey.problems()).isEmpty();
            assertThat(survey.doubts()).isEmpty();
        });
        assertThat(new TypeSurvey(
                                json,
                                ResolvableType.forClassWithGenerics(List.class, Executor.class)
                                        .getType())
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Executor cannot be read back");
        assertThat(new TypeSurvey(json, ByName.class).problems())
                .singleElement()
                .asString()
                .contains("name of a class");
    }
}
