package dev.recourse.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/** What has been measured of one trial, over all its JVMs. */
final class Samples {
    private final List<Double> times = new ArrayList<>();
    private final ListStatistics bytes = new ListStatistics();

    void add(RunResult run) {
        for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
            var allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
            // The profiler gives no figure if nothing was allocated.
            add(iteration.getPrimaryResult().getScore(), allocated == null ? 0 : allocated.getScore());
        }
    }

    void add(double time, double allocated) {
        times.add(time);
        bytes.addValue(allocated);
    }

    Estimate time() {
        return Estimate.of(times.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** For trials that took turns, one sample each. A slow spell of the machine then falls on both of a pair. */
    Estimate inPairsOver(Samples other) {
        return Estimate.of(IntStream.range(0, times.size())
                .mapToDouble(i -> times.get(i) / other.times.get(i))
                .toArray());
    }

    /** The median, because the last iteration of a JVM also counts what the tear-down allocates. */
    double bytes() {
        return bytes.getPercentile(50);
    }
}
