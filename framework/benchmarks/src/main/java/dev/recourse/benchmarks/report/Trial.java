package dev.recourse.benchmarks.report;

import dev.recourse.benchmarks.GrowthBenchmark;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One benchmark method with one set of parameters.
 *
 * @param label what the tables call it
 * @param cold whether it is timed once in each JVM, without a warm-up
 */
record Trial(String label, Class<?> type, String method, Map<String, String> parameters, int threads, boolean cold) {
    static Trial of(String label, Class<?> type, String method) {
        return new Trial(label, type, method, Map.of(), 1, false);
    }

    Trial with(String name, Object value) {
        Map<String, String> more = new HashMap<>(parameters);
        more.put(name, value.toString());
        return new Trial(label, type, method, Map.copyOf(more), threads, cold);
    }

    Trial noting(String remark) {
        return new Trial(label + ", " + remark, type, method, parameters, threads, cold);
    }

    Trial onTwoThreads() {
        return new Trial(label + ", two threads", type, method, parameters, 2, cold);
    }

    Trial inColdJvm() {
        return new Trial(label, type, method, parameters, threads, true);
    }

    /** The settings for one JVM. The heap is fixed and touched beforehand, so that no page fault is timed. */
    Options options() {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .threads(threads)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC")
                .timeUnit(TimeUnit.NANOSECONDS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        if (cold) {
            return options.mode(Mode.SingleShotTime)
                    .warmupIterations(0)
                    .measurementIterations(1)
                    .build();
        }
        // A shared machine is seldom quiet for a whole second. But growth has to pay for its garbage collections.
        int millis = type == GrowthBenchmark.class ? 1_000 : 50;
        return options.mode(Mode.AverageTime)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3_000 / millis)
                .measurementTime(TimeValue.milliseconds(millis))
                .build();
    }
}
