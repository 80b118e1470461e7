package dev.recourse.demo.cli;

import static java.util.stream.Collectors.joining;

import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.ErrorLog;
import dev.recourse.demo.report.Finding;
import dev.recourse.demo.report.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;

/** The report for people: every error, then a line for each kind, and last, where the eye falls, the outcome. */
final class TextOutput {

    private static final int LINES_NAMED = 5;

    private TextOutput() {}

    static void report(PrintWriter out, PolicyName policy, Summary summary, ErrorLog errors) throws IOException {
        errors(out, errors);
        if (summary.rejected() > 0) {
            out.println();
        }
        for (Summary.Kind kind : summary.kinds()) {
            out.printf(Locale.ROOT, "%-7s %,9d  %-26s %s%n", kind.severity(), kind.count(), kind.kind(), where(kind));
        }
        if (!summary.kinds().isEmpty()) {
            out.println();
        }
        out.println(outcome(summary) + " (" + policy + "): " + count(summary.errors(), "error") + ", "
                + count(summary.warnings(), "warning") + ", " + count(summary.messages(), "message") + ".");
        if (policy == PolicyName.PARK && summary.status() == Summary.Status.STORED && summary.rejected() > 0) {
            out.println("Parked " + count(summary.rejected(), "row")
                    + ". The command parked lists them, and replay stores one.");
        }
    }

    static void errors(PrintWriter out, ErrorLog errors) throws IOException {
        errors.forEach(error -> out.println("line " + error.line() + ": " + error.message()));
    }

    private static String where(Summary.Kind kind) {
        if (kind.severity() == Finding.Severity.GUESS) {
            return kind.first().get(0).message();
        }
        return kind.first().stream()
                .limit(LINES_NAMED)
                .map(finding -> Long.toString(finding.line()))
                .collect(joining(
                        ", ", kind.count() == 1 ? "line " : "lines ", kind.count() > LINES_NAMED ? ", ..." : ""));
    }

    private static String outcome(Summary summary) {
        String rows = count(summary.rows(), "row");
        return switch (summary.status()) {
            case STORED -> String.format(Locale.ROOT, "Stored %,d of %s", summary.imported(), rows);
            case ABORTED -> "Aborted after " + rows + ", nothing stored";
            case REFUSED, RUNNING -> "Refused after " + rows + ", nothing stored";
        };
    }

    private static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
