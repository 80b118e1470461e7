package dev.recourse.demo.report;

import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.csv.Row;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Every error of every rejected row, kept in a scratch file until it is time to print them. */
public final class ErrorLog implements Report.Rejections, Closeable {

    private final Path file;
    private final DataOutputStream out;
    private long count;

    /** Starts an empty log in the given file. */
    public ErrorLog(Path file) throws IOException {
        this.file = file;
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    @Override
    public void add(Row row, List<BadRow> errors) {
        try {
            for (BadRow error : errors) {
                out.writeUTF(error.kind());
                out.writeLong(error.line());
                out.writeUTF(error.problem());
                count++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the errors back, in the order of the file. */
    public void forEach(Consumer<Finding> action) throws IOException {
        out.flush();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (long i = 0; i < count; i++) {
                action.accept(new Finding(Finding.Severity.ERROR, in.readUTF(), in.readLong(), in.readUTF()));
            }
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
