package dev.recourse.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "0,PT0S",
        "5ns,PT0.000000005S",
        "5us,PT0.000005S",
        "' 200 MS ',PT0.2S",
        "2s,PT2S",
        "3m,PT3M",
        "4h,PT4H",
        "1d,PT24H",
        "PT2S,PT2S",
        "9223372036854775807ns,PT2562047H47M16.854775807S"
    })
    void shortAndIsoFormsAreRead(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5", "soon", "-PT1S", "200000d", "99999999999999999999s", "9223372036854775807d"})
    void whatIsNoUsableDurationGivesNull(String text) {
        assertThat(Durations.parse(text)).isNull();
    }
}
