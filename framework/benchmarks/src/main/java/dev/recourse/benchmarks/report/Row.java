package dev.recourse.benchmarks.report;

import java.util.Locale;
import java.util.function.Function;

/**
 * One trial beside another.
 *
 * @param rounds in how many JVMs each of the two runs
 */
record Row(Trial ours, Trial peer, int rounds) {
    /** A line of a Markdown table. */
    String render(Function<Trial, Samples> samples) {
        Samples own = samples.apply(ours);
        Samples other = samples.apply(peer);
        double ratio = ours.cold() ? own.inPairsOver(other) : own.best() / other.best();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %,.0f | %s | %s | %,.0f | %s |",
                ours.label(),
                own,
                own.bytes(),
                peer.label(),
                other,
                other.bytes(),
                ratio < 0.5 ? Samples.number(1 / ratio) + " times faster" : Samples.number(ratio) + " times the time");
    }
}
