package dev.recourse.demo.report;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.airports.ClosedAirport;
import dev.recourse.demo.airports.MissingElevation;
import dev.recourse.demo.airports.RowRejected;
import dev.recourse.demo.csv.Guess;
import dev.recourse.demo.csv.Row;
import dev.recourse.demo.report.Finding.Severity;
import dev.recourse.demo.report.Summary.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Listens to an import and counts what it signals. It decides nothing. Any thread may read it meanwhile. */
public final class Report {

    private static final int KEPT_OF_A_KIND = 100;

    /** Takes each row that was left out, with its errors. */
    @FunctionalInterface
    public interface Rejections {
        /** Called once for a row, in the order of the file. */
        void add(Row row, List<BadRow> errors);
    }

    private final Rejections rejections;
    private final Map<String, Tally> kinds = new LinkedHashMap<>();
    private final List<BadRow> errorsOfRow = new ArrayList<>();
    private Status status = Status.RUNNING;
    private @Nullable Row row;
    private long rows;
    private long rejected;

    /** Starts an empty report. It keeps only the first findings of each kind, and passes every rejected row on. */
    public Report(Rejections rejections) {
        this.rejections = rejections;
    }

    /** Returns the handlers that fill this report. They all decline. */
    public Handlers listeners() {
        return Handlers.on(Row.Reached.class, reached -> startRow(reached.row()))
                .and(BadRow.class, this::addError)
                .and(RowRejected.class, rejection -> reject(rejection.row()))
                .and(MissingElevation.class, w -> add(Severity.WARNING, "no elevation", w.line(), w.message()))
                .and(ClosedAirport.class, m -> add(Severity.MESSAGE, "closed airport", m.line(), m.message()))
                .and(Guess.class, guess -> add(Severity.GUESS, guess.kind(), 0, guess.message()));
    }

    /** Records how the import ended. A row in the middle of which an error has ended it counts as rejected. */
    public synchronized void end(Status status) {
        if (status != Status.STORED && row != null && !errorsOfRow.isEmpty()) {
            reject(row);
        }
        this.status = status;
    }

    /** Returns the row that is being checked. */
    public synchronized Optional<Row> row() {
        return Optional.ofNullable(row);
    }

    /** Returns the counts as they stand. */
    public synchronized Summary summary() {
        return new Summary(
                status,
                rows,
                status == Status.STORED ? rows - rejected : 0,
                rejected,
                count(Severity.ERROR),
                count(Severity.WARNING),
                count(Severity.MESSAGE),
                count(Severity.GUESS),
                kinds.values().stream()
                        .map(Tally::kind)
                        .sorted(Comparator.comparing(Summary.Kind::severity).thenComparingLong(kind -> -kind.count()))
                        .toList());
    }

    private long count(Severity severity) {
        return kinds.values().stream()
                .filter(tally -> tally.first.get(0).severity() == severity)
                .mapToLong(tally -> tally.count)
                .sum();
    }

    private synchronized Resolution startRow(Row next) {
        row = next;
        rows++;
        errorsOfRow.clear();
        return Resolution.decline();
    }

    private synchronized Resolution addError(BadRow error) {
        errorsOfRow.add(error);
        return add(Severity.ERROR, error.kind(), error.line(), error.problem());
    }

    private synchronized Resolution reject(Row bad) {
        rejected++;
        rejections.add(bad, List.copyOf(errorsOfRow));
        errorsOfRow.clear();
        return Resolution.decline();
    }

    private synchronized Resolution add(Severity severity, String kind, long line, String message) {
        Tally tally = kinds.computeIfAbsent(kind, unused -> new Tally());
        if (tally.count++ < KEPT_OF_A_KIND) {
            tally.first.add(new Finding(severity, kind, line, message));
        }
        return Resolution.decline();
    }

    private static final class Tally {
        private final List<Finding> first = new ArrayList<>();
        private long count;

        Summary.Kind kind() {
            return new Summary.Kind(first.get(0).severity(), first.get(0).kind(), count, List.copyOf(first));
        }
    }
}
