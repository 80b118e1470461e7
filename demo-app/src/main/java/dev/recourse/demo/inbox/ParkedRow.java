package dev.recourse.demo.inbox;

import dev.recourse.demo.airports.AirportRow;
import dev.recourse.demo.airports.BadRow;
import java.util.List;

/**
 * A row that waits.
 *
 * @param errors what is wrong with it now; none if a replay would store it
 */
public record ParkedRow(long id, AirportRow row, List<BadRow> errors) {
    /** Returns the kind of its first error, by which the page groups it. */
    public String kind() {
        return errors.isEmpty() ? "ready to replay" : errors.get(0).kind();
    }

    /** Returns the messages of its errors. */
    public List<String> problems() {
        return errors.stream().map(BadRow::problem).toList();
    }
}
