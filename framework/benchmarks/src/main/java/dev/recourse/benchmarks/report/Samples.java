package dev.recourse.benchmarks.report;

import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/** What has been measured of one trial, over all its JVMs. */
final class Samples {
    private final ListStatistics times = new ListStatistics();
    private final ListStatistics bytes = new ListStatistics();

    void add(RunResult run) {
        for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
            times.addValue(iteration.getPrimaryResult().getScore());
            var allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
            // The profiler gives no figure if nothing was allocated.
            bytes.addValue(allocated == null ? 0 : allocated.getScore());
        }
    }

    Estimate time() {
        return Estimate.of(times);
    }

    /** The median, because the last iteration of a JVM also counts what the tear-down allocates. */
    double bytes() {
        return bytes.getPercentile(50);
    }
}
