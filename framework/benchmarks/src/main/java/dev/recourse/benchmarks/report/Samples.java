package dev.recourse.benchmarks.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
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

    /** A shared machine only ever adds time, so the least repeats better than the mean. */
    double best() {
        return Collections.min(times);
    }

    /** The median ratio of trials that took turns, one sample each. A slow spell then falls on both of a pair. */
    double inPairsOver(Samples other) {
        return new ListStatistics(IntStream.range(0, times.size())
                        .mapToDouble(i -> times.get(i) / other.times.get(i))
                        .toArray())
                .getPercentile(50);
    }

    /** The median, because the last iteration of a JVM also counts what the tear-down allocates. */
    double bytes() {
        return bytes.getPercentile(50);
    }

    /** The best time, with its unit. */
    @Override
    public String toString() {
        double nanos = best();
        if (nanos >= 1e7) {
            return number(nanos / 1e6) + " ms";
        }
        return nanos >= 1e4 ? number(nanos / 1e3) + " us" : number(nanos) + " ns";
    }

    static String number(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }
}
