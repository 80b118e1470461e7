package dev.recourse.demo.airports;

import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to check and store one row, also on another day. Parked calls hold it as JSON, so a component is
 * never renamed or removed.
 *
 * @param cells the values by column name, with any corrections
 * @param asRead every cell of the line
 * @param defect why those do not line up with the header; null if they do, or once somebody has edited the row
 * @param keys the ident and the GPS code as they were read, by column name
 * @param replaces whether an airport with that ident was stored before this row was read
 */
public record AirportRow(
        long line,
        Map<String, String> cells,
        List<String> asRead,
        Row.@Nullable Defect defect,
        Map<String, Key> keys,
        boolean replaces) {
    /**
     * A value that must be unique.
     *
     * @param takenAt where the file had used it before; null if nowhere
     */
    public record Key(String value, @Nullable String takenAt) {}

    static AirportRow of(Row row, EarlierUses seen, boolean replaces) {
        Map<String, String> cells = new LinkedHashMap<>();
        Stream.of(Column.values()).forEach(column -> cells.put(column.header(), row.text(column)));
        Map<String, Key> keys = new LinkedHashMap<>();
        for (Column column : List.of(Column.IDENT, Column.GPS_CODE)) {
            if (row.defect().isEmpty() && !row.text(column).isEmpty()) {
                keys.put(
                        column.header(),
                        new Key(row.text(column), seen.of(row, column).orElse(null)));
            }
        }
        return new AirportRow(row.line(), cells, row.cells(), row.defect().orElse(null), keys, replaces);
    }

    /** Returns this row with other values in some of its cells. */
    public AirportRow with(Map<String, String> corrections) {
        Map<String, String> corrected = new LinkedHashMap<>(cells);
        corrected.putAll(corrections);
        return new AirportRow(line, corrected, asRead, null, keys, replaces);
    }

    Row toRow() {
        return new Row(line, asRead, cells, defect);
    }
}
