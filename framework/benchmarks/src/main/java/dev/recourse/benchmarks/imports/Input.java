package dev.recourse.benchmarks.imports;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file to import, which is the same each time.
 *
 * @param cluster how many bad rows stand together
 */
record Input(int rows, double badShare, int cluster) {
    Stream<Line> lines() {
        BitSet bad = new BitSet();
        int runs = rows / cluster;
        new Random(12)
                .ints(0, runs)
                .distinct()
                .limit(Math.round(runs * badShare))
                .forEach(bad::set);
        return IntStream.range(0, rows)
                .mapToObj(number ->
                        new Line(number, "product " + number % 997, bad.get(number / cluster) ? -1 : number % 10));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%,d rows, %s%% bad%s",
                rows,
                BigDecimal.valueOf(badShare)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString(),
                cluster > 1 ? " in runs of " + cluster : "");
    }
}
