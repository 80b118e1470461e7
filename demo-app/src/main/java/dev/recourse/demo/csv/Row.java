package dev.recourse.demo.csv;

import dev.recourse.Condition;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One row below the header. Its values are trimmed, and can be corrected while it is being checked. */
public final class Row {

    /** Why a row's cells cannot be matched with the columns. */
    public record Defect(String kind, String message) {}

    /** Signalled before each row is handed on. Nobody has to listen; a report counts it, a progress bar moves. */
    public record Reached(Row row) implements Condition {
        @Override
        public String message() {
            return "reached line " + row.line();
        }
    }

    private final long line;
    private final List<String> cells;
    private final @Nullable Defect defect;
    private final Map<Column, String> values = new EnumMap<>(Column.class);

    Row(Records.Parsed parsed, Header header) {
        line = parsed.line();
        cells = parsed.cells();
        defect = parsed.defect() != null ? parsed.defect() : header.misfit(cells);
        // The values of a defective row may be in the wrong columns. They are a start for whoever repairs it.
        header.positions()
                .forEach((column, position) -> values.put(column, position < cells.size() ? cells.get(position) : ""));
    }

    /** Makes a row again from what was kept of it. The values are by column name. */
    public Row(long line, List<String> cells, Map<String, String> values, @Nullable Defect defect) {
        this.line = line;
        this.cells = cells;
        this.defect = defect;
        for (Column column : Column.values()) {
            correct(column, values.getOrDefault(column.header(), ""));
        }
    }

    /** Returns the line of the file on which the row starts, counting from 1. */
    public long line() {
        return line;
    }

    /** Returns every cell as it was read, without corrections. */
    public List<String> cells() {
        return cells;
    }

    /** Returns what keeps the cells from lining up with the columns, if anything does. */
    public Optional<Defect> defect() {
        return Optional.ofNullable(defect);
    }

    /** Returns a value, which is empty if the cell is blank or the file lacks the column. */
    public String text(Column column) {
        return values.getOrDefault(column, "");
    }

    /** Returns a value as a number, unless it is not one or could be read in two ways. */
    public OptionalDouble number(Column column) {
        return column == Column.ELEVATION_FT ? Numbers.feet(text(column), coordinates()) : Numbers.plain(text(column));
    }

    /** Tells whether a value such as 1.240 could as well be thousands as a fraction. */
    public boolean isAmbiguous(Column column) {
        return column == Column.ELEVATION_FT && grouping() == Numbers.Grouping.AMBIGUOUS;
    }

    /** Replaces a value. */
    public void correct(Column column, String text) {
        values.put(column, Text.tidy(text));
    }

    @Override
    public String toString() {
        return "line " + line + ": " + String.join(" | ", defect == null ? values.values() : cells);
    }

    Numbers.Grouping grouping() {
        return Numbers.grouping(text(Column.ELEVATION_FT), coordinates());
    }

    private String coordinates() {
        return text(Column.LATITUDE_DEG) + text(Column.LONGITUDE_DEG);
    }
}
