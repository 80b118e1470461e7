package dev.recourse;

import dev.recourse.internal.diagnostics.Excerpts;
import dev.recourse.internal.scope.DefaultOutcome;
import dev.recourse.internal.util.TextConditions;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The conditions of many items, counted by kind and type. It is immutable, and {@link #toString} prints it as a table. */
public final class BulkSummary {
    private static final int LONGEST_TEXT = 80;

    /**
     * The conditions of one class.
     *
     * @param type {@link Warning} or {@link Message} itself for those that are only text
     * @param count how many there were
     * @param items how many items had one
     * @param firstIndex the first such item
     * @param firstMessage the text of the first, unchanged; empty if its outcome only counted it
     */
    public record Row(Severity kind, Class<?> type, long count, long items, long firstIndex, String firstMessage) {}

    private final Map<Class<?>, Row> rows = new HashMap<>();
    private long items;
    private long failed;

    private BulkSummary() {}

    /** Reads a stream of items to its end, and keeps only the counts and first texts. */
    public static BulkSummary of(Stream<? extends Bulk.Item<?, ?>> items) {
        BulkSummary summary = new BulkSummary();
        items.forEachOrdered(summary::add);
        return summary;
    }

    private void add(Bulk.Item<?, ?> item) {
        items++;
        failed += item.failed() ? 1 : 0;
        DefaultOutcome.countsOf(item.outcome())
                .forEach((type, count) -> rows.compute(
                        type,
                        (unused, row) -> row == null
                                ? new Row(
                                        kindOf(type),
                                        TextConditions.shownType(type),
                                        count,
                                        1,
                                        item.index(),
                                        firstMessage(item.outcome(), type))
                                : new Row(
                                        row.kind(),
                                        row.type(),
                                        row.count() + count,
                                        row.items() + 1,
                                        row.firstIndex(),
                                        row.firstMessage())));
    }

    private static Severity kindOf(Class<?> type) {
        if (Throwable.class.isAssignableFrom(type)) {
            return Severity.ERROR;
        }
        if (Warning.class.isAssignableFrom(type)) {
            return Severity.WARNING;
        }
        return Message.class.isAssignableFrom(type) ? Severity.MESSAGE : Severity.OTHER;
    }

    private static String firstMessage(Outcome<?> outcome, Class<?> type) {
        return Stream.concat(outcome.occurrences().stream().map(Occurrence::condition), outcome.error().stream())
                .filter(condition -> condition.getClass() == type)
                .findFirst()
                .map(Texts::of)
                .orElse("");
    }

    /** How many items there were. */
    public long items() {
        return items;
    }

    /** How many of them ended with an error. */
    public long failed() {
        return failed;
    }

    /** By kind, then the most frequent first, then by name. */
    public List<Row> rows() {
        return rows.values().stream()
                .sorted(Comparator.comparing(Row::kind)
                        .thenComparing(Row::count, Comparator.reverseOrder())
                        .thenComparing(row -> row.type().getName()))
                .toList();
    }

    /** The totals and a table. Each text is cut short, and its control characters are escaped so that it cannot forge a row. */
    @Override
    public String toString() {
        String totals = items + (items == 1 ? " item, " : " items, ") + failed + " failed";
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("kind", "type", "count", "items", "first", "message"));
        for (Row row : rows()) {
            table.add(List.of(
                    row.kind().name().toLowerCase(Locale.ROOT),
                    row.type().isAnonymousClass()
                            ? row.type().getName()
                            : row.type().getSimpleName(),
                    Long.toString(row.count()),
                    Long.toString(row.items()),
                    Long.toString(row.firstIndex()),
                    Texts.oneLine(Excerpts.cut(row.firstMessage(), LONGEST_TEXT))));
        }
        return rows.isEmpty()
                ? totals
                : table.stream().map(cells -> line(cells, table)).collect(Collectors.joining("\n", totals + "\n", ""));
    }

    private static String line(List<String> cells, List<List<String>> table) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> {
                    int width = table.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow();
                    return cells.get(column)
                            + " ".repeat(width - cells.get(column).length());
                })
                .collect(Collectors.joining("  "))
                .stripTrailing();
    }
}
