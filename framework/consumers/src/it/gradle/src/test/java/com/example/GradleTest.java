package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradleTest {
    private static final Path PROJECT = Path.of("src/project");

    private static String gradle(String task) throws IOException {
        Process gradle = new ProcessBuilder(
                        "gradle",
                        "--no-daemon",
                        "--info",
                        "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1",
                        "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                        task)
                .directory(PROJECT.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(gradle.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void replace(String file, String from, String to) throws IOException {
        Path source = PROJECT.resolve("src/main/java/com/example/" + file);
        Files.writeString(source, Files.readString(source).replace(from, to));
    }

    @Test
    void theBomWorksAndTheProcessorKeepsTheBuildIncremental() throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle"))),
                "Gradle is not installed");

        assertThat(gradle("run")).contains("Quoted 10 on Boot 4.");

        replace("Application.java", "Quoted", "Priced");
        assertThat(gradle("compileJava")).contains("Incremental compilation of 1 classes completed");

        replace("Prices.java", "int listPrice", "int listPrize");
        assertThat(gradle("compileJava")).contains("no method named listPrice", "BUILD FAILED");
    }
}
