package dev.recourse.benchmarks.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One trial beside the fastest of some others.
 *
 * @param faster whether the ratio is the peer's time over ours, rather than ours over the peer's
 * @param mark null for a row that is only reported
 */
record Row(
        Trial ours,
        List<Trial> peers,
        boolean faster,
        @Nullable Mark mark) {
    static Row marked(Trial ours, Mark mark, Trial... peers) {
        return new Row(ours, List.of(peers), mark.faster(), mark);
    }

    static Row fasterThan(Trial ours, Trial... peers) {
        return new Row(ours, List.of(peers), true, null);
    }

    static Row timeOver(Trial ours, Trial peer) {
        return new Row(ours, List.of(peer), false, null);
    }

    Stream<Trial> trials() {
        return Stream.concat(Stream.of(ours), peers.stream());
    }

    /** A line of a Markdown table. */
    String render(Function<Trial, Samples> samples) {
        Trial peer = peers.stream()
                .min(Comparator.comparingDouble(
                        trial -> samples.apply(trial).time().value()))
                .orElseThrow();
        Samples above = samples.apply(faster ? peer : ours);
        Samples below = samples.apply(faster ? ours : peer);
        Estimate ratio = ours.cold() ? above.inPairsOver(below) : above.time().over(below.time());
        String line = "| " + ours.label() + " | " + peer.label() + " | " + ratio
                + (faster ? " times faster |" : " times the time |");
        return mark == null
                ? line
                : line + " " + mark.describe(mark.reach()) + " | " + mark.describe(mark.aim()) + " | "
                        + mark.verdict(ratio) + " |";
    }
}
