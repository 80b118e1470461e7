package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.Policies;
import dev.recourse.Split;
import dev.recourse.servers.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** It takes OurAirports' export of Europe where that is at hand, and otherwise a made-up file of the same counts. */
@SpringBootTest
class ImportTest {
    private static List<Row> rows;

    @Autowired
    Airports airports;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        String url = Postgres.newDatabase().jdbcUrl();
        properties.add("spring.datasource.url", () -> url);
    }

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        Path file = Path.of(System.getProperty("airports"));
        if (!Files.exists(file)) {
            Stream<String> lines = IntStream.rangeClosed(1, 9_812)
                    .mapToObj(line -> "Field " + line + ",X" + (line % 750 == 0 ? line - 1 : line));
            file = Files.write(
                    folder.resolve("made-up.csv"),
                    Stream.concat(Stream.of("name,gps_code"), lines).toList());
        }
        System.out.println("Importing " + file.getFileName());
        rows = Row.readAll(file);
    }

    @BeforeEach
    void empty() {
        airports.deleteAllInBatch();
    }

    private void assertTheGoodRowsAreStoredAndTheRestReported(Outcome<?> outcome) {
        assertThat(outcome.error()).isEmpty();
        assertThat(airports.count()).isEqualTo(9_799);
        assertThat(outcome.occurrences())
                .hasSize(13)
                .allMatch(each -> each.message().contains("gps_code"));
    }

    @Test
    void aTransactionForEachRow(@Autowired RowByRowImport importer) {
        assertTheGoodRowsAreStoredAndTheRestReported(importer.load(rows));
    }

    @Test
    void inBatches(@Autowired BatchImport importer) {
        // tag::capture
        Outcome<Void> outcome = Conditions.capture(() -> importer.save(rows));
        // end::capture

        assertTheGoodRowsAreStoredAndTheRestReported(outcome);
    }

    @Test
    void asAStream(@Autowired Policies policies) {
        Stream<Row> lines = rows.stream();

        assertTheGoodRowsAreStoredAndTheRestReported(Conditions.capture(() -> policies.get("lenient")
                .run(() -> {
                    // tag::block
                    long written = Split.intoChunksOf(1000)
                            .run(
                                    lines,
                                    part -> airports.saveAll(
                                            part.stream().map(Airport::new).toList()));
                    // end::block
                    assertThat(written).isEqualTo(9_799);
                })));
    }
}
