package dev.recourse.transactions;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** What an action logs. */
final class Output {
    private Output() {}

    static String of(Work action) {
        PrintStream before = System.out;
        var bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, Charset.defaultCharset()));
        try {
            Work.unchecked(action);
        } finally {
            System.setOut(before);
        }
        return bytes.toString(Charset.defaultCharset());
    }
}
