package dev.recourse.demo.airports;

import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.Row;
import dev.recourse.demo.store.Sightings;
import java.util.Optional;

/** Knows which idents and codes are taken. */
interface EarlierUses {
    /** Says where this value of a row is used already, as in {@code on line 3}. */
    Optional<String> of(Row row, Column column);

    /** The uses on earlier lines of one file. Asking about a value notes it. */
    static EarlierUses inFile(Sightings seen) {
        return (row, column) -> {
            long first = seen.firstLine(column.header(), row.text(column), row.line());
            return first == row.line() ? Optional.empty() : Optional.of("on line " + first);
        };
    }
}
