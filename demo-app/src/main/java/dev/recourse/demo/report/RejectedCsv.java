package dev.recourse.demo.report;

import static java.util.stream.Collectors.joining;

import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.csv.Row;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Writes rejected rows, each after its line and its errors, as a file that is safe to open in a spreadsheet. */
public final class RejectedCsv implements Report.Rejections, Closeable {

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    /** Where a formula can start: a cell's start, or a place where another locale's spreadsheet would split it. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*+[=+\\-@＝＋－＠])");

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++([.,]\\d++)?");

    private final CSVPrinter out;

    /** Starts the file with a header: line, errors, then the columns of the file that is being imported. */
    public RejectedCsv(Path file, List<String> columnNames) throws IOException {
        Writer writer = Files.newBufferedWriter(file);
        // Without a byte-order mark Excel reads UTF-8 as the local code page.
        writer.write('\ufeff');
        out = new CSVPrinter(writer, FORMAT);
        print("line", "errors", columnNames);
    }

    @Override
    public void add(Row row, List<BadRow> errors) {
        print(Long.toString(row.line()), errors.stream().map(BadRow::problem).collect(joining("; ")), row.cells());
    }

    private void print(String line, String errors, List<String> cells) {
        try {
            out.printRecord(Stream.concat(Stream.of(line, errors), cells.stream())
                    .map(RejectedCsv::asText)
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String asText(String cell) {
        return NUMBER.matcher(cell).matches() ? cell : FORMULA.matcher(cell).replaceAll("$1'");
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
