package dev.recourse.demo.csv;

import dev.recourse.Conditions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file whose encoding, separator and header are known. It holds nothing open, and can be read more than once. */
public final class CsvFile {

    private final Path path;
    private final Encoding encoding;
    private final Header header;
    private volatile long lineReached;

    private CsvFile(Path path, Encoding encoding, Header header) {
        this.path = path;
        this.encoding = encoding;
        this.header = header;
    }

    /**
     * Works out how a file is to be read.
     *
     * @param encoding the name of its encoding, or null to detect it
     * @throws UnreadableFileException if it cannot be read, or could only be misread
     */
    public static CsvFile inspect(Path path, @Nullable String encoding) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isRegularFile()) {
                throw new UnreadableFileException(
                        file.isDirectory()
                                ? "It is a folder, not a file."
                                : "It is a pipe or a device. Save it as a file first.");
            }
            Encoding found = Encoding.of(path, encoding);
            return new CsvFile(path, found, Header.find(path, found.charset()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns the names of all columns, as the file spells them. */
    public List<String> columnNames() {
        return header.names();
    }

    /** Returns the columns that are read and that the file has. */
    public Set<Column> columns() {
        return Collections.unmodifiableSet(header.positions().keySet());
    }

    /** Returns how much of the file has been read, from 0 to 100. Any thread may ask. */
    public int percentRead() {
        return (int) Math.min(100, 100 * lineReached / encoding.lines());
    }

    /** Streams the rows below the header, and signals a {@link Guess} for each choice that the file left open. */
    public void forEachRow(Consumer<Row> action) {
        if (encoding.guess() != null) {
            Conditions.warn(encoding.guess());
        }
        if (header.titled()) {
            Conditions.warn(new Guess(
                    "title", "the text above the header on line " + header.line() + " was taken for a title"));
        }
        Set<String> guessed = new HashSet<>();
        try (Records records = new Records(path, encoding.charset(), header.separator())) {
            for (Records.Parsed next = records.next(); next != null; next = records.next()) {
                lineReached = next.line();
                if (next.line() > header.line()) {
                    Row row = new Row(next, header);
                    Conditions.signal(new Row.Reached(row));
                    signalNumberGuesses(row, guessed);
                    action.accept(row);
                }
            }
            lineReached = encoding.lines();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static void signalNumberGuesses(Row row, Set<String> guessed) {
        for (Column column : List.of(Column.LATITUDE_DEG, Column.LONGITUDE_DEG, Column.ELEVATION_FT)) {
            boolean grouped = column == Column.ELEVATION_FT && row.grouping() == Numbers.Grouping.THOUSANDS;
            String kind = grouped ? "thousands separator" : "decimal comma";
            if ((grouped || row.text(column).contains(",")) && !guessed.contains(kind)) {
                row.number(column).ifPresent(value -> {
                    guessed.add(kind);
                    String number =
                            BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
                    Conditions.warn(new Guess(
                            kind,
                            Text.quote(row.text(column)) + " on line " + row.line() + " was read as " + number
                                    + ", and others like it in the same way"));
                });
            }
        }
    }

    private static UnreadableFileException unreadable(IOException e) {
        if (e instanceof NoSuchFileException) {
            return new UnreadableFileException("There is no such file.", e);
        }
        if (e instanceof AccessDeniedException) {
            return new UnreadableFileException("You have no permission to read the file.", e);
        }
        return new UnreadableFileException("The file cannot be read: " + e.getMessage(), e);
    }
}
