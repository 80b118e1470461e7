package dev.recourse.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the reader to Jackson on seeded random documents. */
class JsonReaderTest {
    private final ObjectMapper jackson = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private final Random random = new Random(14);

    private Object value(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(40) - 20);
            case 3 -> text();
            case 4 ->
                Stream.generate(() -> value(depth - 1)).limit(random.nextInt(4)).toList();
            default -> {
                Map<String, Object> map = new LinkedHashMap<>();
                random.ints(random.nextInt(4)).forEach(each -> map.put(text(), value(depth - 1)));
                yield map;
            }
        };
    }

    private String text() {
        return random.ints(random.nextInt(8), 0, random.nextBoolean() ? 128 : 0x20000)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private String write(Object value) throws JsonProcessingException {
        var writer = random.nextBoolean()
                ? jackson.writer()
                : jackson.writerWithDefaultPrettyPrinter().with(JsonWriteFeature.ESCAPE_NON_ASCII);
        return writer.writeValueAsString(value);
    }

    private boolean jacksonReads(String json) {
        return catchThrowable(() -> jackson.readValue(json, Object.class)) == null;
    }

    @Test
    void itReadsWhatJacksonWrites() throws JsonProcessingException {
        for (int i = 0; i < 2000; i++) {
            Object value = value(4);
            String json = write(value);

            assertThat(JsonReader.read(json)).as(json).isEqualTo(value);
        }
    }

    @Test
    void itRefusesACutDocumentWhereJacksonDoes() throws JsonProcessingException {
        for (int i = 0; i < 2000; i++) {
            String json = write(value(3));
            String cut = json.substring(0, random.nextInt(json.length()));

            if (jacksonReads(cut)) {
                assertThat(JsonReader.read(cut)).as(cut).isEqualTo(new BigDecimal(cut));
            } else {
                assertThatThrownBy(() -> JsonReader.read(cut), "%s", cut)
                        .hasMessageStartingWith("it is not JSON from character");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32, 33, 100_000})
    void nestingPast32LevelsIsRefusedWithoutAnOverflow(int depth) throws JsonProcessingException {
        String json = "[".repeat(depth) + "]".repeat(depth);

        if (depth <= 32) {
            assertThat(JsonReader.read(json)).isEqualTo(jackson.readValue(json, Object.class));
        } else {
            assertThatThrownBy(() -> JsonReader.read(json)).isInstanceOf(IllegalArgumentException.class);
        }
    }
}
