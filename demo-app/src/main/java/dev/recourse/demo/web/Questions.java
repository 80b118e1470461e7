package dev.recourse.demo.web;

import dev.recourse.Restarts;
import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.csv.Row;
import dev.recourse.demo.policy.Person;
import dev.recourse.demo.report.Report;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The person at the page. The import's thread waits in {@link #ask} until a request brings the answer. */
final class Questions implements Person {

    record Cell(String column, String text, boolean faulty) {}

    record Question(
            long number,
            long line,
            String kind,
            String message,
            List<Cell> cells,
            List<String> restarts,
            long secondsLeft) {}

    record Answer(
            long question,
            @Nullable String restart,
            @Nullable String value) {}

    private record Choice(String restart, String value) {}

    private record Pending(
            long number,
            BadRow error,
            List<Cell> cells,
            List<String> restarts,
            long since,
            CompletableFuture<Choice> choice) {}

    private static final Choice TIMED_OUT = new Choice("abort", "");

    private final CsvFile file;
    private final Report report;
    private final Duration timeout;
    private long asked;
    private volatile @Nullable Pending pending;
    private volatile @Nullable String note;

    Questions(CsvFile file, Report report, Duration timeout) {
        this.file = file;
        this.report = report;
        this.timeout = timeout;
    }

    @Override
    public void ask(BadRow error) {
        var answer =
                new CompletableFuture<Choice>().completeOnTimeout(TIMED_OUT, timeout.toMillis(), TimeUnit.MILLISECONDS);
        pending = new Pending(++asked, error, cells(error), Restarts.available(), System.nanoTime(), answer);
        Choice choice = answer.join();
        if (choice == TIMED_OUT) {
            note = "Nobody answered the question about line " + error.line() + " in time.";
        }
        Restarts.invoke(
                choice.restart(),
                choice.restart().startsWith("useValue") ? new Object[] {choice.value()} : new Object[0]);
    }

    /** Returns the question that waits for an answer, if there is one. */
    @Nullable
    Question open() {
        Pending now = pending;
        if (now == null || now.choice().isDone()) {
            return null;
        }
        BadRow error = now.error();
        long seconds =
                Math.max(0, timeout.minusNanos(System.nanoTime() - now.since()).toSeconds());
        return new Question(
                now.number(), error.line(), error.kind(), error.problem(), now.cells(), now.restarts(), seconds);
    }

    void answer(Answer answer) {
        Pending now = pending;
        String restart = String.valueOf(answer.restart());
        if (now == null || now.number() != answer.question()) {
            throw tooLate();
        }
        if (!now.restarts().contains(restart)) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The restart must be one of " + now.restarts() + ".");
        }
        if (answer.value() == null && restart.startsWith("useValue")) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The restart " + restart + " needs a value.");
        }
        if (!now.choice().complete(new Choice(restart, answer.value() == null ? "" : answer.value()))) {
            throw tooLate();
        }
    }

    /** Says why the import was aborted, if no person chose that. */
    @Nullable
    String note() {
        return note;
    }

    private static Refusal tooLate() {
        return new Refusal(HttpStatus.CONFLICT, "That question is not open. It was answered, or it has timed out.");
    }

    private List<Cell> cells(BadRow error) {
        Row row = report.row().orElseThrow();
        if (row.defect().isPresent()) {
            return List.of(new Cell("as it was read", String.join(" | ", row.cells()), true));
        }
        return file.columns().stream()
                .map(column -> new Cell(
                        column.header(), row.text(column), error.columns().contains(column)))
                .toList();
    }
}
