package dev.recourse.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * Replays random programs whose traces R 4.2.2 has recorded: {@code Rscript src/test/r/record.R 1 2000}. To replay
 * those of another seed, pass their file as {@code -Dcorpus=FILE}.
 */
class ConformanceTest {
    @Test
    void everyProgramGivesTheTraceAndOutcomeThatRGave() throws IOException {
        String other = System.getProperty("corpus");
        int count = 0;
        try (InputStream in = other == null
                        ? new GZIPInputStream(getClass().getResourceAsStream("/r-corpus.jsonl.gz"))
                        : Files.newInputStream(Path.of(other));
                var lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
            ObjectMapper json = new ObjectMapper();
            for (String line = lines.readLine(); line != null; line = lines.readLine(), count++) {
                replay(json.readTree(line));
            }
        }
        assertThat(count).isGreaterThanOrEqualTo(other == null ? 2000 : 1);
    }

    private static void replay(JsonNode recorded) {
        List<String> expected = new ArrayList<>();
        recorded.get("trace").forEach(entry -> expected.add(entry.asText()));
        String end = recorded.has("error") ? "error" : "value";
        expected.add(end + " " + recorded.get(end).asText());

        assertThat(Program.run(recorded.get("program"), recorded.get("strict").asBoolean()))
                .as("program %s", recorded.get("id"))
                .isEqualTo(expected);
    }
}
