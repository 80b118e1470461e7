package dev.recourse.internal.output;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Cuts one thread's bytes, which are UTF-8, into lines. */
final class LineBuffer {
    // Output without line breaks must not fill the memory, so a longer line is split.
    private static final int LONGEST = 8_192;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Consumer<String> sink;

    LineBuffer(Consumer<String> sink) {
        this.sink = sink;
    }

    void write(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == '\n') {
                emit();
                continue;
            }
            boolean startsCharacter = (bytes[i] & 0xC0) != 0x80;
            // No character is longer than four bytes, so past that the bytes are no text.
            if (line.size() >= (startsCharacter ? LONGEST : LONGEST + 3)) {
                emit();
            }
            line.write(bytes[i]);
        }
    }

    /** Passes on a last line that has no line break. */
    void finish() {
        if (line.size() > 0) {
            emit();
        }
    }

    private void emit() {
        String text = line.toString(StandardCharsets.UTF_8);
        line.reset();
        sink.accept(text.endsWith("\r") ? text.substring(0, text.length() - 1) : text);
    }
}
