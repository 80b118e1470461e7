package dev.recourse.demo.cli;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.csv.Row;
import java.io.PrintWriter;

/** Shows on a terminal how far the file has been read. Elsewhere it prints nothing. */
final class ProgressBar implements AutoCloseable {

    private static final int WIDTH = 30;

    private final CsvFile file;
    private final PrintWriter terminal;
    private final boolean visible = Terminal.isPresent();
    private int percentShown = -1;
    private int charactersShown;

    ProgressBar(CsvFile file, PrintWriter terminal) {
        this.file = file;
        this.terminal = terminal;
    }

    Handlers listeners() {
        return Handlers.on(Row.Reached.class, reached -> show(reached.row()));
    }

    private Resolution show(Row row) {
        int percent = file.percentRead();
        if (visible && percent != percentShown) {
            percentShown = percent;
            int done = percent * WIDTH / 100;
            String bar = "[" + "#".repeat(done) + ".".repeat(WIDTH - done) + "] " + percent + "%, line " + row.line();
            charactersShown = bar.length();
            terminal.append('\r').append(bar).flush();
        }
        return Resolution.decline();
    }

    /** Makes room for other output. The bar comes back when it next moves. */
    void erase() {
        if (charactersShown > 0) {
            terminal.append('\r')
                    .append(" ".repeat(charactersShown))
                    .append('\r')
                    .flush();
            charactersShown = 0;
        }
    }

    @Override
    public void close() {
        erase();
    }
}
