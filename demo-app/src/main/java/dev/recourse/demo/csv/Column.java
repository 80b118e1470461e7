package dev.recourse.demo.csv;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of an OurAirports export that are read. Any other column is passed over. */
public enum Column {
    IDENT(true),
    TYPE(true),
    NAME(true),
    LATITUDE_DEG(true),
    LONGITUDE_DEG(true),
    ELEVATION_FT(false),
    ISO_COUNTRY(false),
    MUNICIPALITY(false),
    GPS_CODE(false),
    IATA_CODE(false);

    private final boolean required;
    private final String header = name().toLowerCase(Locale.ROOT);

    Column(boolean required) {
        this.required = required;
    }

    /** Finds the column that a header cell names, whatever its case, spacing and punctuation. */
    static Optional<Column> named(String cell) {
        String wanted = letters(cell);
        return Arrays.stream(values())
                .filter(column -> letters(column.header).equals(wanted))
                .findFirst();
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    boolean required() {
        return required;
    }

    /** Returns the name as OurAirports spells it. */
    public String header() {
        return header;
    }
}
