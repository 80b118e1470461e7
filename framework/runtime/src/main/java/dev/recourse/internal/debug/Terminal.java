package dev.recourse.internal.debug;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Where the console debugger asks and reads. */
public record Terminal(InputStream in, OutputStream out, Charset charset) {
    private static final int POLL_MILLIS = 20;

    /** That of this process; null if its input or output is redirected. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on every Java but 22 to 24.
    public static @Nullable Terminal system() {
        Console console = System.console();
        // Not System.out, which may be captured.
        return console != null && isTerminal(console)
                ? new Terminal(System.in, new FileOutputStream(FileDescriptor.out), console.charset())
                : null;
    }

    /** From Java 22 on there can be a console without a terminal, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return e instanceof NoSuchMethodException;
        }
    }

    void print(String text) throws IOException {
        out.write(text.replace("\n", System.lineSeparator()).getBytes(charset));
        out.flush();
    }

    /** Drops what was typed before the question, such as a late answer to an earlier one. */
    void discardInput() throws IOException {
        in.readNBytes(in.available());
    }

    /** The next line; null after the timeout. It polls, since a blocked read would take input meant for others. */
    @Nullable
    String readLine(Duration timeout) throws IOException, InterruptedException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long start = System.nanoTime();
        while (System.nanoTime() - start < TimeUnit.NANOSECONDS.convert(timeout)) {
            if (in.available() == 0) {
                Thread.sleep(POLL_MILLIS);
                continue;
            }
            int next = in.read();
            if (next == '\n' || next == -1) {
                return line.toString(charset).strip();
            }
            line.write(next);
        }
        return null;
    }
}
