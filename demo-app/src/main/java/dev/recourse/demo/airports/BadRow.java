package dev.recourse.demo.airports;

import dev.recourse.ConditionException;
import dev.recourse.demo.csv.Column;
import java.util.List;

/** The error of a row that breaks a rule. */
public final class BadRow extends ConditionException {

    private final long line;
    private final String kind;
    private final String problem;
    private final List<Column> columns;

    BadRow(long line, String kind, String problem, Column... columns) {
        // The line says where the fault is. A stack trace would say nothing more, half a million times.
        super("line " + line + ": " + problem, null, false);
        this.line = line;
        this.kind = kind;
        this.problem = problem;
        this.columns = List.of(columns);
    }

    /** Returns the line on which the row starts. */
    public long line() {
        return line;
    }

    /** Returns a few words that are the same for all errors of this kind. */
    public String kind() {
        return kind;
    }

    /** Returns the message without its line number. */
    public String problem() {
        return problem;
    }

    /** Returns the columns at fault. There are none if the row's cells do not line up with the header. */
    public List<Column> columns() {
        return columns;
    }
}
