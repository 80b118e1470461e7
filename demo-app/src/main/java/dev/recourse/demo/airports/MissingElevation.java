package dev.recourse.demo.airports;

import dev.recourse.Warning;
import dev.recourse.demo.csv.Text;

/** The warning for a row that gives no elevation. */
public record MissingElevation(long line, String ident) implements Warning {
    @Override
    public String message() {
        return Text.quote(ident) + " has no elevation";
    }
}
