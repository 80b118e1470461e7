package dev.recourse.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.demo.Run;
import dev.recourse.demo.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ParkingTest {
    @TempDir
    Path folder;

    private Run run(Object... words) {
        return Run.of(Stream.concat(Stream.of(words), Stream.of("--data-dir=" + folder))
                .toArray());
    }

    private static List<JsonNode> lines(Run run) {
        return run.out().lines().map(JsonMapper.shared()::readTree).toList();
    }

    /** The first release has imported the sample into this database, under the policy lenient. */
    @Test
    void theReleasedDatabaseOpensWholeAndThenParksAndReplays() throws IOException {
        try (InputStream released = new GZIPInputStream(getClass().getResourceAsStream("/database-1.mv.db.gz"))) {
            Files.copy(released, folder.resolve("airports.mv.db"));
        }
        String before = run("list").out();
        assertThat(before).hasLineCount(9).contains("Güldenau Balloon Field");

        Run imported = run("import", Samples.SAMPLE, "--policy=park");
        assertThat(imported.exit()).isZero();
        assertThat(imported.out())
                .contains("Stored 9 of 14 rows (park): 6 errors, 4 warnings, 2 messages.", "Parked 5 rows.");
        List<JsonNode> parked = lines(run("parked"));
        assertThat(parked)
                .extracting(row ->
                        row.get("line").asInt() + ": " + row.get("errors").size())
                .containsExactly("5: 1", "8: 1", "10: 1", "11: 2", "14: 1");
        assertThat(parked.get(0).get("cells").get("latitude_deg").asString()).isEqualTo("north");

        assertThat(run("replay", 4, "--set", "iata_code=QQQ"))
                .isEqualTo(new Run(
                        1,
                        "line 11: gps_code \"ZZPM\" is already on line 2\nRow 4 is still bad, and stays parked.\n",
                        ""));
        assertThat(run("replay", 4, "--set", "gps_code=ZZQR")).isEqualTo(new Run(0, "Row 4 is stored.\n", ""));
        assertThat(run("replay", 4).exit()).isEqualTo(1);
        assertThat(run("replay", 99).exit()).isEqualTo(2);
        assertThat(run("list").out().lines())
                .containsAll(before.lines().toList())
                .hasSize(10)
                .anyMatch(line -> line.contains("QQQ"));
    }

    @Test
    void misuseOfReplayIsNamedBeforeAnythingStarts() {
        assertThat(run("replay", 1, "--set", "latitude=1").err())
                .startsWith("There is no column \"latitude\". The columns are ident, ");
        assertThat(List.of(run("replay", 1), run("replay", "x"), run("replay", 1, "--set", "name")))
                .extracting(Run::exit)
                .containsOnly(2);
        assertThat(folder).isEmptyDirectory();
    }
}
