package dev.recourse.demo.inbox;

import static dev.recourse.spring.ParkedCalls.Result.FAILED;
import static dev.recourse.spring.ParkedCalls.Result.REPLAYED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.demo.Demo;
import dev.recourse.demo.Samples;
import dev.recourse.demo.airports.Airport;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.Person;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import dev.recourse.spring.ParkedCalls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {
    private final Inbox inbox = Demo.bean(Inbox.class);

    @TempDir
    Path folder;

    @BeforeEach
    void empty() {
        Demo.emptyTheTable();
    }

    private List<Long> park(String... lines) throws IOException {
        CsvFile file = CsvFile.inspect(Samples.file(folder, lines), null);
        assertThat(Demo.bean(Imports.class).run(file, PolicyName.PARK, new Report((row, errors) -> {}), Person.NOBODY))
                .isEqualTo(Summary.Status.STORED);
        return inbox.waiting().map(ParkedRow::id).toList();
    }

    private ParkedCalls.Result replay(long id, String column, String value) {
        return inbox.replay(id, Map.of(column, value), "test");
    }

    @Test
    void aRepeatedIdentNeverOverwritesTheStoredAirport() throws IOException {
        long id = park(Samples.good("A"), Samples.good("B"), Samples.good("a").replace("Pad", "Other"))
                .get(0);

        assertThat(replay(id, "name", "Renamed")).isEqualTo(FAILED);
        assertThat(replay(id, "ident", "b")).isEqualTo(FAILED);
        assertThat(inbox.find(id).orElseThrow().problems()).containsExactly("ident \"b\" is already stored");
        assertThat(replay(id, "ident", "C")).isEqualTo(REPLAYED);

        assertThat(Demo.stored())
                .extracting(airport -> airport.ident() + " " + airport.name())
                .containsExactly("A Pad", "B Pad", "C Renamed");
    }

    @Test
    void aRepairedRowReplacesOnlyTheAirportThatItWasAnUpdateOf() throws IOException {
        park(Samples.good("OLD"));
        List<Long> ids = park(Samples.bad("OLD"), Samples.bad("NEW"));
        park(Samples.good("NEW"));

        assertThat(ids.stream().map(id -> replay(id, "latitude_deg", "10"))).containsExactly(REPLAYED, FAILED);
        assertThat(Demo.stored()).extracting(Airport::latitude).containsExactly(48.5, 10.0);
    }

    @Test
    void aCodeThatAnotherAirportHasIsRefused() throws IOException {
        long id = park(
                        Samples.good("A").replace(",,", ",ZZAA,"),
                        Samples.good("B").replace(",,", ",ZZBB,"),
                        Samples.good("C").replace(",,", ",ZZAA,"))
                .get(0);

        assertThat(replay(id, "gps_code", "zzbb")).isEqualTo(FAILED);
        assertThat(replay(id, "gps_code", "")).isEqualTo(REPLAYED);
    }

    @Test
    void aRaggedRowStaysBadUntilSomebodyEditsIt() throws IOException {
        long id = park("A,heliport,Pad,48.5,11.5\n").get(0);

        assertThat(inbox.replay(id, Map.of(), "test")).isEqualTo(FAILED);
        assertThat(replay(id, "elevation_ft", "12")).isEqualTo(REPLAYED);
    }
}
