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

import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.Row;
import dev.recourse.demo.csv.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What makes a row an airport. The rules find errors; they neither signal nor handle them. */
final class Rules {

    /** The width of the text columns in the database. */
    private static final int LONGEST_VALUE = 1_000;

    private static final List<String> TYPES = List.of(
            "large_airport", "medium_airport", "small_airport", "heliport", "seaplane_base", "balloonport", "closed");
    private static final Pattern IATA = Pattern.compile("([A-Za-z]{3})?");
    private static final Pattern PAIR = Pattern.compile("([+-]?\\d{1,2}(?:\\.\\d+)?)[,; ]+([+-]?\\d{1,3}(?:\\.\\d+)?)");

    private Rules() {}

    /** Returns the rules, for which {@code seen} knows the values that are taken. */
    static List<Rule> of(EarlierUses seen) {
        return List.of(
                rule(IDENT, cell -> cell.blank().or(() -> cell.repeated(seen))),
                rule(TYPE, Cell::unknownType),
                rule(NAME, Cell::blank),
                rule(LATITUDE_DEG, cell -> cell.notANumber().or(() -> cell.beyond(90))),
                rule(LONGITUDE_DEG, cell -> cell.notANumber().or(() -> cell.beyond(180))),
                new Rule("position", Rules::atZeroZero, Rules::move),
                rule(ELEVATION_FT, cell -> cell.text().isEmpty() ? Optional.empty() : cell.notANumber()),
                rule(ISO_COUNTRY, cell -> Optional.empty()),
                rule(MUNICIPALITY, cell -> Optional.empty()),
                rule(GPS_CODE, cell -> cell.repeated(seen)),
                rule(IATA_CODE, Cell::notThreeLetters));
    }

    /** A rule about one column, whose value must also fit into the database. */
    private static Rule rule(Column column, Function<Cell, Optional<BadRow>> check) {
        return new Rule(
                column.header(),
                row -> {
                    Cell cell = new Cell(row, column);
                    return cell.tooLong().or(() -> check.apply(cell));
                },
                (row, text) -> row.correct(column, text));
    }

    /** Nothing lands in the Gulf of Guinea: 0,0 is where a missing position ends up. */
    private static Optional<BadRow> atZeroZero(Row row) {
        if (Math.abs(row.number(LATITUDE_DEG).orElse(90)) > 1
                || Math.abs(row.number(LONGITUDE_DEG).orElse(90)) > 1) {
            return Optional.empty();
        }
        String position = Text.quote(row.text(LATITUDE_DEG) + ", " + row.text(LONGITUDE_DEG));
        return Optional.of(new BadRow(
                row.line(),
                "position at 0,0",
                "the position " + position + " is within 1 degree of 0,0",
                LATITUDE_DEG,
                LONGITUDE_DEG));
    }

    /** Anything but a latitude and a longitude leaves the position, and so the error, as it was. */
    private static void move(Row row, String position) {
        Matcher pair = PAIR.matcher(position.strip());
        if (pair.matches()
                && Math.abs(Double.parseDouble(pair.group(1))) <= 90
                && Math.abs(Double.parseDouble(pair.group(2))) <= 180) {
            row.correct(LATITUDE_DEG, pair.group(1));
            row.correct(LONGITUDE_DEG, pair.group(2));
        }
    }

    private record Cell(Row row, Column column) {

        String text() {
            return row.text(column);
        }

        Optional<BadRow> blank() {
            return text().isEmpty()
                    ? Optional.of(
                            new BadRow(row.line(), "blank " + column.header(), column.header() + " is blank", column))
                    : Optional.empty();
        }

        Optional<BadRow> tooLong() {
            return text().length() > LONGEST_VALUE
                    ? bad("overlong", "is longer than " + LONGEST_VALUE + " characters")
                    : Optional.empty();
        }

        Optional<BadRow> repeated(EarlierUses seen) {
            return text().isEmpty()
                    ? Optional.empty()
                    : seen.of(row, column).flatMap(place -> bad("repeated", "is already " + place));
        }

        Optional<BadRow> unknownType() {
            return TYPES.contains(text().toLowerCase(Locale.ROOT))
                    ? Optional.empty()
                    : bad("unknown", "is none of " + String.join(", ", TYPES));
        }

        Optional<BadRow> notANumber() {
            if (row.isAmbiguous(column)) {
                return bad("ambiguous", "could be thousands or a fraction; write it without a separator");
            }
            return row.number(column).isPresent() ? Optional.empty() : bad("non-numeric", "is not a number");
        }

        Optional<BadRow> beyond(int degrees) {
            return Math.abs(row.number(column).orElseThrow()) > degrees
                    ? bad("out-of-range", "is not between -" + degrees + " and " + degrees)
                    : Optional.empty();
        }

        Optional<BadRow> notThreeLetters() {
            return IATA.matcher(text()).matches() ? Optional.empty() : bad("malformed", "is not three letters");
        }

        private Optional<BadRow> bad(String adjective, String problem) {
            String name = column.header();
            return Optional.of(new BadRow(
                    row.line(), adjective + " " + name, name + " " + Text.quote(text()) + " " + problem, column));
        }
    }
}
