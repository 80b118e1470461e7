package dev.recourse.demo.airports;

import dev.recourse.Condition;
import dev.recourse.demo.csv.Row;

/** Signalled when every rule has been checked on a row, and an error of it was skipped. */
public record RowRejected(Row row) implements Condition {
    @Override
    public String message() {
        return "line " + row.line() + " is left out";
    }
}
