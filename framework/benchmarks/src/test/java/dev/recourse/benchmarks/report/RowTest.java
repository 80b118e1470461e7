package dev.recourse.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTest {
    private static final Trial OURS = Trial.of("ours", Object.class, "ours");
    private static final Trial SLOW = Trial.of("slow", Object.class, "slow");
    private static final Trial FAST = Trial.of("fast", Object.class, "fast");
    // Errors of 3% for ours and 4% for the fast peer, which combine to 5%.
    private static final Map<Trial, Samples> TIMES = Map.of(
            OURS, samples(9.9836, 10, 10.0164), SLOW, samples(900, 900, 900), FAST, samples(39.9123, 40, 40.0877));

    private static Samples samples(double... times) {
        Samples samples = new Samples();
        DoubleStream.of(times).forEach(time -> samples.add(time, 0));
        return samples;
    }

    @Test
    void theFastestPeerIsTheOneToBeat() {
        assertThat(Row.marked(OURS, Mark.fasterBy(3, 5), SLOW, FAST).render(TIMES::get))
                .isEqualTo("| ours | fast | 4.00 +/- 0.20 times faster | at least 3 | at least 5 | reached |");
    }

    @Test
    void aRowWithoutAMarkHasNoVerdict() {
        assertThat(Row.timeOver(FAST, OURS).render(TIMES::get))
                .isEqualTo("| fast | ours | 4.00 +/- 0.20 times the time |");
    }

    @Test
    void coldTrialsAreComparedInPairs() {
        Map<Trial, Samples> drifting = Map.of(OURS.inColdJvm(), samples(2, 4, 8), FAST, samples(1, 2, 4));
        assertThat(Row.timeOver(OURS.inColdJvm(), FAST).render(drifting::get))
                .isEqualTo("| ours | fast | 2.00 +/- 0.00 times the time |");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.8; meets the aim", "0.95; meets the aim, within the error", "1.15; reached",
                "1.25; reached, within the error", "1.35; NOT reached, within the error", "1.5; NOT reached"
            })
    void theVerdictSaysWhenTheErrorBarSpansTheLimit(double ratio, String verdict) {
        assertThat(Mark.atMost(1.3, 1).verdict(new Estimate(ratio, 0.1))).isEqualTo(verdict);
    }
}
