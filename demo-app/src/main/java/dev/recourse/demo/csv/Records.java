package dev.recourse.demo.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** The records of a file that are not empty. A line that breaks the quoting rules costs that line and no other. */
final class Records implements Closeable {

    /** One record, or with a defect the text of the line that could not be split. */
    record Parsed(long line, List<String> cells, Row.@Nullable Defect defect) {}

    private final Lines lines;
    private final CSVFormat format;
    private Iterator<CSVRecord> parser;

    Records(Path file, Charset charset, char separator) throws IOException {
        lines = new Lines(new InputStreamReader(afterMark(file), charset.newDecoder()));
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        parser = format.parse(lines).iterator();
    }

    /** Opens a file just after its byte-order mark, if it has one. */
    static BOMInputStream afterMark(Path file) throws IOException {
        return BOMInputStream.builder()
                .setPath(file)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    /** Returns the next record, or null at the end of the file. */
    @Nullable
    Parsed next() throws IOException {
        while (true) {
            long line = lines.startRecord();
            try {
                if (!parser.hasNext()) {
                    return null;
                }
                List<String> cells = parser.next().stream().map(Text::tidy).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    return new Parsed(line, cells, null);
                }
            } catch (UncheckedIOException e) {
                Row.Defect defect = defect(e.getCause());
                List<String> text = List.of(lines.keepFirstLine());
                parser = format.parse(lines).iterator();
                return new Parsed(line, text, defect);
            }
        }
    }

    private Row.Defect defect(@Nullable IOException failure) throws IOException {
        if (failure instanceof Lines.TooLongException && !lines.spansLines()) {
            return new Row.Defect("row too long", "the row is longer than " + Lines.MAX_RECORD_LENGTH + " characters");
        }
        if (failure instanceof Lines.TooLongException || failure instanceof CSVException) {
            return new Row.Defect(
                    "broken quoting",
                    "a quoted cell is not closed, or has text after its closing quote; write a quote inside it as \"\"");
        }
        throw failure == null ? new IOException("The CSV parser failed") : failure;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
