package dev.recourse.transactions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An import of 100 rows, of which 10, 40 and 70 repeat the code of row 1. */
final class Imports {
    static final List<Integer> GOOD = IntStream.rangeClosed(1, 100)
            .filter(row -> row % 30 != 10 || row == 100)
            .boxed()
            .toList();

    interface Writer {
        void write(Work row) throws Exception;
    }

    private final App app;

    /** What the rows have thrown, in order. */
    final List<Exception> errors = new ArrayList<>();

    Imports(App app) {
        this.app = app;
    }

    void rows(int last, Writer writer) throws Exception {
        for (int row = 1; row <= last; row++) {
            int code = GOOD.contains(row) ? row : 1;
            writer.write(() -> {
                try {
                    app.insert(code);
                } catch (RuntimeException e) {
                    errors.add(e);
                    throw e;
                }
            });
        }
    }
}
