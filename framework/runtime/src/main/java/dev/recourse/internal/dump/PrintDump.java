package dev.recourse.internal.dump;

import dev.recourse.internal.util.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The jar's main class, which prints dumps. It must not reach SLF4J, so that the jar is all that it needs. */
public final class PrintDump {
    // Room for a dump that an editor has reformatted, but not for a heap dump given by mistake.
    private static final int LARGEST = 16 * DumpFormat.LARGEST;

    private PrintDump() {}

    public static void main(String[] files) {
        System.exit(print(List.of(files), System.out, System.err));
    }

    /** Gives the exit status: 1 if a file could not be shown, and 2 if none was named. */
    public static int print(List<String> files, PrintStream out, PrintStream err) {
        if (files.isEmpty() || files.contains("--help")) {
            err.println("Prints Recourse dumps. Usage: java -jar recourse-runtime-VERSION.jar FILE...");
            return 2;
        }
        int status = 0;
        for (String file : files) {
            try {
                String text = DumpText.of(read(file));
                out.print(files.size() == 1 ? text : "==> " + file + " <==\n" + text + "\n");
            } catch (IOException | IllegalArgumentException e) {
                err.println("Cannot print " + file + ": " + reason(e) + ".");
                status = 1;
            }
        }
        return status;
    }

    private static String read(String file) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(LARGEST);
            if (in.read() != -1) {
                throw new IllegalArgumentException("it is too large to be a Recourse dump");
            }
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    private static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return e instanceof AccessDeniedException ? "only its owner may read it" : Texts.of(e);
    }
}
