package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.servers.Postgres;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Runs each guide's program with its yml on PostgreSQL, and holds it to the output that the manual shows. */
@ExtendWith(OutputCaptureExtension.class)
class GuidesTest {
    private static final String URL = Postgres.newDatabase().jdbcUrl();

    @ParameterizedTest
    @ValueSource(strings = {"parking"})
    void printsWhatTheManualShows(String guide, CapturedOutput output) throws Exception {
        String[] arguments = {
            "--spring.datasource.url=" + URL, "--spring.config.additional-location=classpath:" + guide + ".yml"
        };
        int before = output.getOut().length();

        Class.forName("com.example." + guide + ".Application")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);

        assertThat(output.getOut().substring(before))
                .isEqualToNormalizingNewlines(Files.readString(Path.of("src/test/resources", guide + ".txt")));
    }
}
