package dev.recourse.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Debugger;
import dev.recourse.internal.debug.ConsoleDebugger;
import dev.recourse.internal.debug.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A terminal at which somebody gives one answer to each question. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // A person types a few bytes.
final class Keyboard extends InputStream {
    private final ConcurrentLinkedQueue<Byte> typed = new ConcurrentLinkedQueue<>();
    private final Deque<String> answers;
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream() {
        @Override
        public void flush() {
            if (toString(UTF_8).endsWith(": ") && !answers.isEmpty()) {
                type(answers.remove());
            }
        }
    };

    Keyboard(String... answers) {
        this.answers = new ArrayDeque<>(List.of(answers));
    }

    void type(String line) {
        for (byte each : (line + "\n").getBytes(UTF_8)) {
            typed.add(each);
        }
    }

    Debugger debugger(Duration timeout) {
        return new ConsoleDebugger(() -> new Terminal(this, screen, UTF_8), timeout);
    }

    String screen() {
        return screen.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    @Override
    public int available() {
        return typed.size();
    }

    @Override
    public int read() {
        return typed.remove() & 0xff;
    }
}
