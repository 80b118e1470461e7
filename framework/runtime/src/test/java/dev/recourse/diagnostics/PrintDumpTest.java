package dev.recourse.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.internal.dump.PrintDump;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintDumpTest {
    /** What users have on their disks. It must open for ever, so never change it. */
    static final Path VERSION_1 = Path.of("src/test/resources/dump-version-1.json");

    private static final String START = "{\"format\":\"recourse-dump\",\"version\":1";

    @TempDir
    Path directory;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int print(Path... files) {
        List<String> names = Stream.of(files).map(Path::toString).toList();
        return PrintDump.print(names, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }

    private Path file(String content) throws IOException {
        return Files.writeString(directory.resolve("dump.json"), content);
    }

    private static String versionOneForPeople() throws IOException {
        return Files.readString(VERSION_1.resolveSibling("dump-version-1.txt"));
    }

    @Test
    void versionOneOpens() throws IOException {
        assertThat(print(VERSION_1)).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo(versionOneForPeople());
    }

    @Test
    void commandNeedsNothingButTheRuntime() throws Exception {
        Path classes = Path.of(PrintDump.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process process = new ProcessBuilder(
                        java, "-cp", classes.toString(), PrintDump.class.getName(), VERSION_1.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("    password = ***\n");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void unknownFieldsArePassedOverAndTextCannotSteerTheTerminal() throws IOException {
        print(file(START + ", \"new\": [null, false, -1.5e3, {}], \"truncated\": true,"
                + " \"condition\": {\"type\": \"T\", \"message\": \"\\u001b\\/\\t\\u00e9\"}} "));

        assertThat(out.toString(UTF_8)).isEqualTo("""
                T: \\u001b/\\té
                at ? on thread ?

                Stack:
                  T: \\u001b/\\té

                Lists were cut to keep the dump small.
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                      | it is not JSON from character 1 on
            {"a":"cut                               | it is not JSON from character 10 on
            {"a" 1}                                 | it is not JSON from character 6 on
            {a:1}                                   | it is not JSON from character 2 on
            [1 2]                                   | it is not JSON from character 4 on
            ["\\x"]                                 | it is not JSON from character 4 on
            {} {}                                   | it is not JSON from character 4 on
            [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[    | it is not JSON from character 33 on
            []                                      | it is not a Recourse dump
            {"format":"other"}                      | it is not a Recourse dump
            {"format":"recourse-dump","version":2}  | it has version 2, and this jar reads version 1. Use the jar of the application that wrote it
            """)
    void otherFilesAreRefusedWithTheReason(String content, String reason) throws IOException {
        Path file = file(content);

        assertThat(print(file)).isEqualTo(1);
        assertThat(err.toString(UTF_8)).isEqualToNormalizingNewlines("Cannot print " + file + ": " + reason + ".\n");
    }

    @Test
    void filesThatCannotBeReadDoNotStopTheOthers() throws IOException {
        Path missing = directory.resolve("missing.json");
        Path huge = file(" ".repeat(5 << 20));

        assertThat(print(missing, huge, VERSION_1)).isEqualTo(1);
        assertThat(err.toString(UTF_8).lines())
                .containsExactly(
                        "Cannot print " + missing + ": there is no such file.",
                        "Cannot print " + huge + ": it is too large to be a Recourse dump.");
        assertThat(out.toString(UTF_8)).isEqualTo("==> " + VERSION_1 + " <==\n" + versionOneForPeople() + "\n");
    }

    @Test
    void withoutAFileItSaysHowToUseIt() {
        assertThat(print()).isEqualTo(2);
        assertThat(print(Path.of("--help"))).isEqualTo(2);
        assertThat(err.toString(UTF_8).lines())
                .hasSize(2)
                .containsOnly("Prints Recourse dumps. Usage: java -jar recourse-runtime-VERSION.jar FILE...");
    }
}
