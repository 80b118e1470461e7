package dev.recourse.internal.output;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for standard output or error while any thread captures, and passes on what the others print.
 *
 * <p>Text is passed on as text, because only the original stream knows its charset. The methods that are not overridden
 * call those that are, or write only ASCII.
 */
final class OutputRouter extends PrintStream {
    private static int captures;

    private final PrintStream original;
    private final boolean standardError;

    private OutputRouter(PrintStream original, boolean standardError) {
        super(original, false, StandardCharsets.UTF_8);
        this.original = original;
        this.standardError = standardError;
    }

    static synchronized void install() {
        captures++;
        if (!(System.out instanceof OutputRouter)) {
            System.setOut(new OutputRouter(System.out, false));
        }
        if (!(System.err instanceof OutputRouter)) {
            System.setErr(new OutputRouter(System.err, true));
        }
    }

    /** After the last capture the originals are back, unless somebody has set other streams meanwhile. */
    static synchronized void release() {
        if (--captures > 0) {
            return;
        }
        if (System.out instanceof OutputRouter router) {
            System.setOut(router.original);
        }
        if (System.err instanceof OutputRouter router) {
            System.setErr(router.original);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        LineBuffer lines = OutputScope.lines(standardError);
        if (lines == null) {
            original.write(bytes, offset, length);
        } else {
            lines.write(bytes, offset, length);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void print(@Nullable String text) {
        if (OutputScope.lines(standardError) == null) {
            original.print(text);
        } else {
            super.print(text);
        }
    }

    @Override
    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char[] text) {
        print(new String(text));
    }
}
