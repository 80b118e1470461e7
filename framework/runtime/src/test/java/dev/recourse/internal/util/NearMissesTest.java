package dev.recourse.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissesTest {
    @ParameterizedTest
    @CsvSource({
        "skpi, skip exit, skip",
        "ksip, skip, skip",
        "SKIP, skip skips, skip",
        "kip, skip, skip",
        "xskip, skip, skip",
        "ab, cd, ''",
        "skxx, skip, ''",
        "mxfflx, muffle, muffle",
        "abcdefghixxx, abcdefghijkl, abcdefghijkl",
        "abcdefghxxxx, abcdefghijkl, ''",
        "a, ae ad ac ab ab, ab ac ad"
    })
    void onlyTheClosestNamesAreSuggested(String given, String known, String expected) {
        assertThat(String.join(" ", NearMisses.of(given, List.of(known.split(" ", -1)))))
                .isEqualTo(expected);
    }

    @Test
    void theQuestionJoinsTheSuggestions() {
        assertThat(NearMisses.question("a", List.of("ab", "ac"))).isEqualTo("Did you mean ab or ac? ");
        assertThat(NearMisses.question("a", List.of())).isEmpty();
    }
}
