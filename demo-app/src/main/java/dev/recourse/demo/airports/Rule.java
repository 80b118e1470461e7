package dev.recourse.demo.airports;

import dev.recourse.demo.csv.Row;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Something that must hold for a row.
 *
 * @param check finds the error, if there is one
 * @param correct puts a new value in the place that was checked
 */
record Rule(String subject, Function<Row, Optional<BadRow>> check, BiConsumer<Row, String> correct) {
    @Override
    public String toString() {
        return subject;
    }
}
