package dev.recourse.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RowTest {
    private static final Trial OURS = Trial.of("ours", Object.class, "ours");
    private static final Trial PEER = Trial.of("peer", Object.class, "peer");

    private static Samples samples(double... times) {
        Samples samples = new Samples();
        DoubleStream.of(times).forEach(time -> samples.add(time, 8));
        return samples;
    }

    @Test
    void eachSidesBestTimeCounts() {
        Map<Trial, Samples> times = Map.of(OURS, samples(30, 10, 12), PEER, samples(40, 90, 41));

        assertThat(new Row(OURS, PEER, 1).render(times::get))
                .isEqualTo("| ours | 10.0 ns | 8 | peer | 40.0 ns | 8 | 4.00 times faster |");
    }

    @Test
    void coldTrialsAreComparedInPairs() {
        Map<Trial, Samples> drifting = Map.of(OURS.inColdJvm(), samples(1, 4, 8), PEER, samples(1, 2, 4));

        assertThat(new Row(OURS.inColdJvm(), PEER, 3).render(drifting::get)).endsWith("| 2.00 times the time |");
    }
}
