package dev.recourse.diagnostics;

import static dev.recourse.diagnostics.Entries.fields;
import static dev.recourse.diagnostics.Entries.headlines;
import static dev.recourse.diagnostics.Failures.fail;
import static dev.recourse.diagnostics.Failures.thrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.recourse.Block;
import dev.recourse.CapturedLog;
import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.Diagnostics;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.VoidBlock;
import dev.recourse.Warning;
import dev.recourse.internal.Advised;
import dev.recourse.internal.diagnostics.LogScope;
import dev.recourse.internal.engine.BlockRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.MDC;

class DumpTest {
    private static final ConditionLog DUMPED = ConditionLog.of("").withDump();
    private static final ObjectMapper JSON = new ObjectMapper();

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    @TempDir
    Path root;

    private final IOException error = new IOException("disk gone");
    private Path directory;
    private Diagnostics diagnostics;

    @BeforeEach
    void dumpIntoADirectoryThatIsNotThereYet() {
        directory = root.resolve("dumps");
        diagnostics = Diagnostics.defaults().withDumpDirectory(directory);
    }

    private Throwable run(Block<?, ?> block) {
        return thrownBy(() -> diagnostics.call(block));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private JsonNode onlyDump() throws IOException {
        assertThat(files()).hasSize(1);
        return JSON.readTree(files().get(0).toFile());
    }

    private static <X extends Exception> X thrownAt(String method, X thrown) {
        thrown.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("java.io.Reader", "read", "Reader.java", 1),
            new StackTraceElement("com.acme.Importer", method, "Importer.java", 42)
        });
        return thrown;
    }

    @Test
    void dumpIsWhatTheCheckedInFileOfVersionOneSays() throws Exception {
        var thrown = thrownAt("fetch", new IllegalStateException("\"hunter2\"\nC:\\ refused", thrownAt("open", error)));
        thrown.addSuppressed(thrownAt("close", new IOException("session s3ss10n")));
        Block<?, ?> fetch =
                () -> Advised.method("Importer.fetch(String, String)", "host", "zürich", "password", "hunter2")
                        .failWith(thrown);
        Block<?, ?> load = () -> Advised.method("Importer.load(int)", "line", 7)
                .with(new LogScope(() -> "line 7", true))
                .restartable(String.class)
                .call(fetch);
        Instant before = Instant.now();

        try (var request = MDC.putCloseable("request", "r-1");
                var token = MDC.putCloseable("sessionToken", "s3ss10n")) {
            run(() -> Handlers.on(Warning.class, warning -> Resolution.muffle()).call(load));
        }

        ObjectNode dump = (ObjectNode) onlyDump();
        assertThat(Instant.parse(dump.get("time").asText())).isBetween(before, Instant.now());
        assertThat(dump.get("thread").asText()).isEqualTo(Thread.currentThread().getName());
        dump.put("time", "2026-01-05T03:00:00Z").put("thread", "importer-1");
        assertThat(dump.toPrettyString())
                .isEqualTo(JSON.readTree(PrintDumpTest.VERSION_1.toFile()).toPrettyString());
    }

    @Test
    void entryNamesTheDumpAndNestedScopesWriteOne() throws IOException {
        assertThat(run(() ->
                        DUMPED.call(() -> DUMPED.call(() -> ConditionLog.of("").call(() -> fail(error))))))
                .isSameAs(error);

        assertThat(onlyDump().findValuesAsText("handler")).containsExactly("log", "log and dump", "log and dump");
        Path file = files().get(0);
        assertThat(file.getFileName().toString()).matches("recourse-\\d{8}T\\d{6}\\.\\d{6}Z-\\d+\\.json");
        assertThat(headlines(log)).containsExactly("ERROR java.io.IOException: disk gone (dump: " + file + ")");
        assertThat(fields(log.events().get(0))).containsEntry("recourse.dump", file.toString());
        assertThat(diagnostics.recent().get(0).dump()).contains(file);
        assertThat(Files.readString(file))
                .startsWith("{\n  \"format\": ")
                .endsWith("  ],\n  \"restarts\": [],\n  \"mdc\": []\n}\n");
    }

    @Test
    void recoverableCallOffersUseValue() throws IOException {
        run(() -> DUMPED.call(() -> Conditions.recoverable(int.class, error)));

        assertThat(onlyDump().get("restarts")).hasToString("[\"useValue\"]");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadADump() throws IOException {
        run(() -> DUMPED.call(() -> fail(error)));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(files().get(0))))
                .isEqualTo("rw-------");
    }

    @Test
    void onlyErrorsInScopesThatAskForItWriteDumps() {
        diagnostics.run(() -> DUMPED.run(() -> Conditions.warn("odd")));
        run(() -> ConditionLog.of("").call(() -> fail(error)));
        diagnostics = diagnostics.withDumpLimit(0);
        run(() -> DUMPED.call(() -> fail(error)));

        assertThat(directory).doesNotExist();
        assertThat(log.events()).hasSize(3);
    }

    @Test
    void oldestDumpsMakeRoomAndOtherFilesStay() throws IOException {
        Path foreign = Files.writeString(Files.createDirectory(directory).resolve("recourse-notes.json"), "");
        Files.writeString(directory.resolve("recourse-20200101T000000.000000Z-1.tmp"), "half written");
        diagnostics = diagnostics.withDumpLimit(2);

        IntStream.range(0, 4).forEach(i -> run(() -> DUMPED.call(() -> fail(error))));

        List<Path> written = diagnostics.recent().stream()
                .map(logged -> logged.dump().orElseThrow())
                .toList();
        assertThat(files()).containsExactly(written.get(2), written.get(3), foreign);
    }

    @Test
    void manyThreadsLeaveOnlyWholeDumps() throws IOException {
        IntStream.range(0, 60).parallel().forEach(i -> run(() -> DUMPED.call(() -> fail(new IOException("row " + i)))));

        assertThat(files()).hasSize(20);
        for (Path file : files()) {
            assertThat(JSON.readTree(file.toFile()).at("/condition/message").asText())
                    .startsWith("row ");
        }
    }

    @Test
    void directoryThatCannotBeWrittenNeverHidesTheError() throws IOException {
        Files.writeString(directory, "a file is in the way");

        assertThat(run(() -> DUMPED.call(() -> fail(error)))).isSameAs(error).hasNoSuppressedExceptions();
        assertThat(headlines(log))
                .containsExactly(
                        "WARN No dump could be written to " + directory + ": java.nio.file.FileAlreadyExistsException: "
                                + directory,
                        "ERROR java.io.IOException: disk gone");
    }

    @Test
    void hugeFailureGivesABoundedDumpThatSaysSo() throws IOException {
        Exception chain = null;
        for (int i = 0; i < 100; i++) {
            chain = new Exception("\0".repeat(5_000), chain);
        }
        Exception huge = chain;

        run(() -> DUMPED.call(() -> fail(huge)));

        assertThat(Files.size(files().get(0))).isBetween(128 * 1024L, 256 * 1024L);
        assertThat(onlyDump().get("truncated").asBoolean()).isTrue();
        assertThat(onlyDump().at("/condition/message").asText()).isEqualTo("\0".repeat(2_000) + "...");
    }

    private List<String> framesAfter(VoidBlock<?> block) throws IOException {
        diagnostics = diagnostics.withDumpLimit(1);
        run(() -> Advised.method("job()").with(new LogScope(() -> "", true)).call(BlockRun.valueless(block)));
        return onlyDump().get("frames").findValuesAsText("method");
    }

    @Test
    void framesAreThoseThatThisFailureOrItsCauseHasLeft() throws IOException {
        assertThat(framesAfter(() -> {
                    thrownBy(() -> Advised.method("earlier()").failWith(error));
                    Advised.method("outer()").run(() -> {
                        throw new Exception(
                                thrownBy(() -> Advised.method("inner()").failWith(error)));
                    });
                }))
                .containsExactly("inner()", "outer()", "job()");
        assertThat(framesAfter(() -> {
                    thrownBy(() -> Advised.method("unrelated()").failWith(error));
                    throw new IOException();
                }))
                .containsExactly("job()");
    }

    @Test
    void twoRunsOfOneCallAreOneFrameButRecursionIsNot() throws IOException {
        assertThat(framesAfter(() -> Advised.method("walk(int)", "depth", 1)
                        .run(() -> Advised.method("walk(int)", "depth", 1)
                                .run(() ->
                                        Advised.method("walk(int)", "depth", 2).failWith(error)))))
                .containsExactly("walk(int)", "walk(int)", "job()");
    }

    @Test
    void deepRecursionShowsTheInnermostFiftyFrames() throws IOException {
        assertThat(framesAfter(() -> descend(60)))
                .hasSize(50)
                .startsWith("level0()")
                .endsWith("level49()");
    }

    private Object descend(int level) {
        return Advised.method("level" + level + "()").call(() -> level == 0 ? fail(error) : descend(level - 1));
    }
}
