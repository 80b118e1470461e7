package dev.recourse.benchmarks.report;

import dev.recourse.benchmarks.app.ManyBeans;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints their tables as Markdown. */
public final class Benchmarks {
    private Benchmarks() {}

    /** The one optional argument is a regular expression, which picks the rows whose first column contains a match. */
    public static void main(String[] args) throws IOException, RunnerException {
        Pattern wanted = Pattern.compile(args.length == 0 ? "." : args[0]);
        List<Row> rows = Rows.ALL.stream()
                .filter(row -> wanted.matcher(row.ours().label()).find())
                .toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("No row matches " + wanted + ". The rows are "
                    + Rows.ALL.stream()
                            .map(row -> row.ours().label())
                            .distinct()
                            .collect(Collectors.joining("; ")));
        }
        if (rows.stream().anyMatch(row -> row.ours().cold())) {
            ManyBeans.compile(Rows.BEANS, Rows.BEAN_CLASSES);
        }
        print(rows, measure(rows));
    }

    /** The trials take turns, so that a slow minute on the machine does not fall on one side alone. */
    private static Map<Trial, Samples> measure(List<Row> rows) throws RunnerException {
        Map<Trial, Integer> jvms = new LinkedHashMap<>();
        for (Row row : rows) {
            jvms.merge(row.ours(), row.rounds(), Math::max);
            jvms.merge(row.peer(), row.rounds(), Math::max);
        }
        Map<Trial, Samples> results = new LinkedHashMap<>();
        for (int round = 1; round <= Collections.max(jvms.values()); round++) {
            for (Map.Entry<Trial, Integer> entry : jvms.entrySet()) {
                if (round <= entry.getValue()) {
                    Trial trial = entry.getKey();
                    RunResult run = new Runner(trial.options()).runSingle();
                    results.computeIfAbsent(trial, key -> new Samples()).add(run);
                    System.err.printf(
                            Locale.ROOT,
                            "%s, JVM %d of %d: %,.1f ns%n",
                            trial.label(),
                            round,
                            entry.getValue(),
                            run.getPrimaryResult().getScore());
                }
            }
        }
        return results;
    }

    private static void print(List<Row> rows, Map<Trial, Samples> results) {
        Function<Trial, Samples> samplesOf = trial -> Objects.requireNonNull(results.get(trial));
        System.out.printf(
                Locale.ROOT,
                "%nJava %s, %d processors%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
        header("Path", "Time", "Bytes", "Beside", "Its time", "Its bytes", "Ratio");
        rows.forEach(row -> System.out.println(row.render(samplesOf)));
    }

    private static void header(String... columns) {
        System.out.printf("%n| %s |%n|%s%n", String.join(" | ", columns), "---|".repeat(columns.length));
    }
}
