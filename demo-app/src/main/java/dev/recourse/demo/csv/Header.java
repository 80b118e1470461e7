package dev.recourse.demo.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the table starts and how it is laid out. The separator needs no guess: it is the one under which some line
 * names the required columns.
 *
 * @param titled whether there is text above the header, apart from a {@code sep=} line
 * @param widest the most cells that a row may have, which is more than the names if rows end with a separator
 */
record Header(
        long line, char separator, List<String> names, Map<Column, Integer> positions, boolean titled, int widest) {

    private static final int RECORDS_SEARCHED = 100;
    private static final int CELLS_SEARCHED = 100_000;
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SEP_LINE = Pattern.compile("(?i)sep=([^\"\\n\\r]?).*");

    static Header find(Path file, Charset charset) throws IOException {
        List<Records.Parsed> byComma = top(file, charset, ',');
        if (byComma.isEmpty()) {
            throw new UnreadableFileException("The file is empty.");
        }
        Matcher sepLine = SEP_LINE.matcher(byComma.get(0).cells().get(0));
        boolean declared = sepLine.matches();
        Records.Parsed closest = byComma.get(0);
        for (char separator : ((declared ? sepLine.group(1) : "") + SEPARATORS).toCharArray()) {
            List<Records.Parsed> top = separator == ',' ? byComma : top(file, charset, separator);
            for (int i = 0; i < top.size(); i++) {
                Records.Parsed candidate = top.get(i);
                int missing = missing(candidate).size();
                if (missing == 0) {
                    return of(candidate, separator, i > (declared ? 1 : 0), top.subList(i + 1, top.size()));
                }
                if (missing < missing(closest).size()) {
                    closest = candidate;
                }
            }
        }
        throw noHeader(closest);
    }

    private static List<Records.Parsed> top(Path file, Charset charset, char separator) throws IOException {
        List<Records.Parsed> top = new ArrayList<>();
        try (Records records = new Records(file, charset, separator)) {
            int cells = 0;
            for (var next = records.next(); next != null; next = records.next()) {
                top.add(next);
                cells += next.cells().size();
                if (top.size() == RECORDS_SEARCHED || cells > CELLS_SEARCHED) {
                    break;
                }
            }
        }
        return top;
    }

    private static List<String> missing(Records.Parsed candidate) {
        List<Column> named = candidate.cells().stream()
                .flatMap(cell -> Column.named(cell).stream())
                .toList();
        return Arrays.stream(Column.values())
                .filter(column -> column.required() && !named.contains(column))
                .map(Column::header)
                .toList();
    }

    private static UnreadableFileException noHeader(Records.Parsed closest) {
        List<String> missing = missing(closest);
        String names = String.join(", ", missing);
        if (missing.size()
                == Arrays.stream(Column.values()).filter(Column::required).count()) {
            return new UnreadableFileException("None of the first " + RECORDS_SEARCHED
                    + " rows is a header. It must name " + names + ", separated by commas, semicolons or tabs.");
        }
        return new UnreadableFileException("The header on line " + closest.line() + " lacks the required "
                + (missing.size() == 1 ? "column " : "columns ") + names + ".");
    }

    private static Header of(Records.Parsed header, char separator, boolean titled, List<Records.Parsed> below) {
        List<String> names = new ArrayList<>(header.cells());
        while (names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        for (int i = 0; i < names.size(); i++) {
            Optional<Column> column = Column.named(names.get(i));
            if (column.isPresent() && positions.put(column.get(), i) != null) {
                throw new UnreadableFileException("The header on line " + header.line() + " names "
                        + column.get().header() + " twice. Remove or rename one of the two columns.");
            }
        }
        // One row with an empty cell too many has a stray separator inside it. If all have one, it is the file's style.
        int width = header.cells().size();
        boolean padded = below.size() > 1 && below.stream().allMatch(row -> endsWithEmptyCell(row.cells(), width + 1));
        return new Header(header.line(), separator, List.copyOf(names), positions, titled, padded ? width + 1 : width);
    }

    private static boolean endsWithEmptyCell(List<String> cells, int size) {
        return cells.size() == size && cells.get(size - 1).isEmpty();
    }

    /** Says why these cells do not line up with the columns, or returns null if they do. */
    Row.@Nullable Defect misfit(List<String> cells) {
        if (cells.size() >= names.size() && cells.size() <= widest) {
            return null;
        }
        String count = cells.size() == 1 ? "1 cell" : cells.size() + " cells";
        return new Row.Defect("ragged row", "the row has " + count + " where the header has " + names.size());
    }
}
