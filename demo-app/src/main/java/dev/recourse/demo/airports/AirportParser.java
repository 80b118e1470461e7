package dev.recourse.demo.airports;

import static dev.recourse.demo.csv.Column.ELEVATION_FT;
import static dev.recourse.demo.csv.Column.GPS_CODE;
import static dev.recourse.demo.csv.Column.IATA_CODE;
import static dev.recourse.demo.csv.Column.IDENT;
import static dev.recourse.demo.csv.Column.ISO_COUNTRY;
import static dev.recourse.demo.csv.Column.LATITUDE_DEG;
import static dev.recourse.demo.csv.Column.LONGITUDE_DEG;
import static dev.recourse.demo.csv.Column.MUNICIPALITY;
import static dev.recourse.demo.csv.Column.NAME;
import static dev.recourse.demo.csv.Column.TYPE;

import dev.recourse.Conditions;
import dev.recourse.demo.csv.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a row into an airport. It says what it finds, and never learns which policy is listening. */
@Component
class AirportParser {

    private final Inspector inspector;

    AirportParser(Inspector inspector) {
        this.inspector = inspector;
    }

    // tag::parser
    Optional<Airport> parse(Row row, List<Rule> rules) {
        if (!inspector.linesUp(row)) {
            return rejected(row);
        }
        boolean good = true;
        for (Rule rule : rules) {
            good &= inspector.passes(row, rule);
        }
        if (row.text(ELEVATION_FT).isEmpty()) {
            Conditions.warn(new MissingElevation(row.line(), row.text(IDENT)));
        }
        if (row.text(TYPE).equalsIgnoreCase("closed")) {
            Conditions.inform(new ClosedAirport(row.line(), row.text(IDENT)));
        }
        return good ? Optional.of(airport(row)) : rejected(row);
    }
    // end::parser

    private static Optional<Airport> rejected(Row row) {
        Conditions.signal(new RowRejected(row));
        return Optional.empty();
    }

    private static Airport airport(Row row) {
        return new Airport(
                row.text(IDENT),
                row.text(TYPE).toLowerCase(Locale.ROOT),
                row.text(NAME),
                row.number(LATITUDE_DEG).orElseThrow(),
                row.number(LONGITUDE_DEG).orElseThrow(),
                row.text(ELEVATION_FT).isEmpty()
                        ? null
                        : row.number(ELEVATION_FT).orElseThrow(),
                orNull(row.text(ISO_COUNTRY)),
                orNull(row.text(MUNICIPALITY)),
                orNull(row.text(GPS_CODE)),
                orNull(row.text(IATA_CODE)));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
