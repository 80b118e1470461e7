package dev.recourse.benchmarks.imports;

import dev.recourse.benchmarks.imports.ImportApp.Way;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Prints the table of imports as Markdown. The build runs it with a heap of 128 MiB. */
public final class ImportBenchmark {
    private static final int ROWS = 50_000;

    private record Run(Way way, Input input) {}

    private record Comparison(Run ours, Run peer, int rounds) {}

    private static final List<Comparison> ALL = List.of(
            compare(Way.SPLIT, Way.PLAIN, 0, 1, 15),
            compare(Way.SPLIT, Way.SPRING_BATCH, 0.001, 1, 3),
            compare(Way.SPLIT, Way.SPRING_BATCH, 0.01, 1, 3),
            compare(Way.SPLIT, Way.SPRING_BATCH, 0.25, 1, 2),
            compare(Way.SPLIT, Way.SPRING_BATCH, 0.01, 100, 3),
            compare(Way.SPLIT, Way.SPRING_BATCH, 1, 1, 2),
            compare(Way.SPLIT, Way.BARE_SPRING_BATCH, 0.001, 1, 3),
            compare(Way.SPLIT, Way.EACH_ROW, 0.01, 1, 2),
            compare(Way.SPLIT_JPA, Way.PLAIN_JPA, 0, 1, 9),
            compare(Way.SPLIT_JPA, Way.EACH_ROW_JPA, 0.01, 1, 2),
            new Comparison(
                    new Run(Way.BLOCK, new Input(1_000_000, 0.001, 1)),
                    new Run(Way.BLOCK, new Input(100_000, 0.001, 1)),
                    3));

    private ImportBenchmark() {}

    private static Comparison compare(Way ours, Way peer, double badShare, int cluster, int rounds) {
        Input input = new Input(ROWS, badShare, cluster);
        return new Comparison(new Run(ours, input), new Run(peer, input), rounds);
    }

    /** The one argument is a regular expression, which picks the rows whose input it is found in. */
    public static void main(String[] args) {
        Pattern wanted = Pattern.compile(args[0]);
        System.out.printf("%n| Input | Way | Time | Beside | Its time | Ratio |%n|---|---|---|---|---|---|%n");
        try (ImportApp app = new ImportApp()) {
            ALL.stream()
                    .filter(row -> wanted.matcher(row.ours().input().toString()).find())
                    .forEach(row -> measure(app, row));
        }
    }

    /** The sides take turns after a warm-up, and each one's best time counts. */
    private static void measure(ImportApp app, Comparison row) {
        List<Run> sides = List.of(row.ours(), row.peer());
        sides.forEach(side -> app.time(
                side.way(),
                new Input(ROWS / 5, side.input().badShare(), side.input().cluster())));
        double ours = Double.MAX_VALUE;
        double peer = Double.MAX_VALUE;
        for (int round = 0; round < row.rounds(); round++) {
            ours = Math.min(ours, app.time(row.ours().way(), row.ours().input()));
            peer = Math.min(peer, app.time(row.peer().way(), row.peer().input()));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %,.0f ms | %s | %,.0f ms | %s |%n",
                row.ours().input(),
                row.ours().way().label,
                ours,
                row.peer().way() == row.ours().way()
                        ? row.peer().input()
                        : row.peer().way().label,
                peer,
                ours < peer
                        ? String.format(Locale.ROOT, "%.2f times faster", peer / ours)
                        : String.format(Locale.ROOT, "%.2f times the time", ours / peer));
    }
}
