package dev.recourse.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.recourse.demo.Run;
import dev.recourse.demo.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process can show. */
class JarIT {

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopWhatIsLeft() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aKilledImportLeavesTheDatabaseAsItWasAndKeepsOthersOutUntilThen() throws Exception {
        Path data = folder.resolve("data");
        Run.of("import", Samples.SAMPLE, "--data-dir", data);
        Run before = Run.of("list", "--data-dir", data);
        Path big = Samples.halfBad(folder, 1_000_000);

        Process importing = start("256m", "import", big, "--data-dir", data);
        // Uncommitted rows have reached the database's file by the time that it is this large.
        await().atMost(Duration.ofMinutes(3))
                .failFast(() -> !importing.isAlive())
                .until(() -> Files.size(data.resolve("airports.mv.db")) > 1_000_000);
        Run second = Run.of("list", "--data-dir", data);
        assertThat(importing.isAlive()).isTrue();
        importing.destroyForcibly().waitFor();

        assertThat(second)
                .isEqualTo(new Run(
                        2,
                        "",
                        "Cannot use the data folder " + data
                                + ": Another process is using it. Wait for that one, or choose another --data-dir.\n"));
        assertThat(finish(start("256m", "list", "--data-dir", data))).isEqualTo(before);
        assertThat(before.out()).contains("Saint-Éloi");
        assertThat(data.resolve("recourse-scratch")).doesNotExist();
    }

    @Test
    void theHeapHoldsNeitherTheRowsNorTheirErrors() throws Exception {
        Path file = Samples.halfBad(folder, 200_000);

        Run run = finish(start("64m", "import", file, "--json", "--data-dir", folder));

        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("imported").asInt()).isEqualTo(100_000);
        assertThat(run.json().get("rejections").size()).isEqualTo(100_000);
    }

    /** Starts the jar in a locale that knows only ASCII. */
    private Process start(String heap, Object... args) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-Xmx" + heap, "-jar", "target/recourse-demo.jar"));
        List.of(args).forEach(arg -> command.add(arg.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private Run finish(Process process) throws IOException {
        await().atMost(Duration.ofMinutes(3)).until(() -> !process.isAlive());
        return new Run(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
