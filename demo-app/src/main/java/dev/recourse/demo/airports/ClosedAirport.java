package dev.recourse.demo.airports;

import dev.recourse.Message;
import dev.recourse.demo.csv.Text;

/** The message for an airport that is closed. */
public record ClosedAirport(long line, String ident) implements Message {
    @Override
    public String message() {
        return Text.quote(ident) + " is closed";
    }
}
