package dev.recourse.internal.retry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryAfterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120                               | 120
            99999999999999999999999           | 9223372036854775807
            Wed, 02 Dec 2026 10:00:30 GMT     | 30
            Wednesday, 02-Dec-26 10:00:30 GMT | 30
            Wed Dec  2 10:00:30 2026          | 30
            Wed, 02 Dec 2026 09:59:00 GMT     | -60
            -1                                |
            1.5                               |
            soon                              |
            ''                                |
            """)
    void secondsAndEveryFormOfDateAreRead(String header, Long seconds) {
        assertThat(RetryAfter.parse(header, Instant.parse("2026-12-02T10:00:00Z")))
                .isEqualTo(seconds == null ? null : Duration.ofSeconds(seconds));
    }
}
