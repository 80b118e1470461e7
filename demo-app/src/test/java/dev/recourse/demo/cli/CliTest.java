package dev.recourse.demo.cli;

import static dev.recourse.demo.Samples.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.demo.Demo;
import dev.recourse.demo.Run;
import dev.recourse.demo.Samples;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {

    private static final String ERRORS = """
            line 5: latitude_deg "north" is not a number
            line 8: type "spaceport" is none of large_airport, medium_airport, small_airport, heliport, \
            seaplane_base, balloonport, closed
            line 10: the position "0, 0" is within 1 degree of 0,0
            line 11: gps_code "ZZPM" is already on line 2
            line 11: iata_code "Q7" is not three letters
            line 14: gps_code "zzse" is already on line 3
            """;

    @TempDir
    Path folder;

    @Test
    void importReportsForPeopleAndListPrintsWhatWasStored() {
        assertThat(Run.of("import", SAMPLE, "--data-dir", folder)).isEqualTo(new Run(0, ERRORS + """

                error           2  repeated gps_code          lines 11, 14
                error           1  non-numeric latitude_deg   line 5
                error           1  unknown type               line 8
                error           1  position at 0,0            line 10
                error           1  malformed iata_code        line 11
                warning         4  no elevation               lines 4, 10, 12, 15
                message         2  closed airport             lines 7, 15

                Stored 9 of 14 rows (lenient): 6 errors, 4 warnings, 2 messages.
                """, ""));
        assertThat(Run.of("list", "--data-dir", folder).out().lines())
                .hasSize(9)
                .startsWith("""
                {"ident":"ZZ-0001","type":"large_airport","name":"Port Meridian International","latitude_deg":48.3512,\
                "longitude_deg":11.7904,"elevation_ft":1487,"iso_country":"ZZ","municipality":"Port Meridian",\
                "gps_code":"ZZPM","iata_code":"QPM"}""")
                .endsWith("""
                {"ident":"ZZ-0014","type":"closed","name":"Tinker's Reach","latitude_deg":44.8808,\
                "longitude_deg":-63.5086,"elevation_ft":null,"iso_country":"ZZ","municipality":"Tinker's Reach",\
                "gps_code":null,"iata_code":null}""");
    }

    @Test
    void aRefusedImportExitsWithOneAndItsJsonListsEveryError() throws IOException {
        Path file = Samples.file(folder, Samples.good("A1"), Samples.bad("B2"));

        assertThat(Run.of("import", file, "--policy=collect", "--json", "--data-dir", folder))
                .isEqualTo(new Run(1, """
                {"policy":"collect","status":"refused","rows":2,"imported":0,"rejected":1,"errors":1,"warnings":0,\
                "messages":0,"guesses":0,"kinds":[{"severity":"error","kind":"non-numeric latitude_deg","count":1,\
                "first":[ERROR]}],"rejections":[ERROR]}
                """.replace("ERROR", """
                {"severity":"error","kind":"non-numeric latitude_deg","line":3,\
                "message":"latitude_deg \\"north\\" is not a number"}"""), ""));
    }

    @Test
    void compareShowsThePoliciesSideBySide() {
        assertThat(Run.of("compare")).isEqualTo(new Run(0, """
                Importing a sample of made-up airports under three policies.

                """ + ERRORS + """

                                   lenient   collect    strict
                rows read               14        14         4
                errors                   6         6         1
                warnings                 4         4         1
                messages                 2         2         0
                outcome             stored   refused   refused
                in the database          9         0         0

                The same parser ran each time. Only the policy in application.yml differs.
                """, ""));
    }

    @Test
    void aMissingFileGetsOneLineAndNoDataFolderIsMade() {
        Path data = folder.resolve("data");
        String line = "Cannot import nowhere.csv: There is no such file.";

        assertThat(Run.of("import", "nowhere.csv", "--data-dir", data)).isEqualTo(new Run(2, "", line + "\n"));
        assertThat(Run.of("import", "nowhere.csv", "--json")
                        .json()
                        .get("failure")
                        .asString())
                .isEqualTo(line);
        assertThat(Run.of("list", "--data-dir", data))
                .isEqualTo(new Run(0, "", "Nothing has been imported into " + data + " yet.\n"));
        assertThat(data).doesNotExist();
    }

    @Test
    void helpExitsWithZeroAndMisuseWithTwo() {
        Run help = Run.of("--help");

        assertThat(help.exit()).isZero();
        assertThat(help.out()).startsWith("Usage: recourse-demo [-h] [COMMAND]\n");
        assertThat(Run.of()).isEqualTo(new Run(2, "", help.out()));
        assertThat(Run.of("import"))
                .isEqualTo(new Run(2, "", "Missing required parameter: 'FILE'\nSee: recourse-demo import --help\n"));
        assertThat(Run.of("import", SAMPLE, "--policy=kind").exit()).isEqualTo(2);
        assertThat(Run.of("import", SAMPLE, "--policy=ask"))
                .isEqualTo(new Run(2, "", "--policy=ask needs a terminal. Choose another policy, or use serve.\n"));
    }

    @Test
    void aPortThatIsTakenGetsOneLine() {
        Run run = Run.of("serve", "--port", Demo.port(), "--data-dir", folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).matches("Cannot listen: [^\n]+\\. Choose another --port\\.\n");
    }

    @Test
    void aDatabaseOfALaterVersionIsRefused() throws IOException, SQLException {
        Run.of("import", SAMPLE, "--data-dir", folder);
        try (DataDir dir = DataDir.open(folder);
                Connection connection = DriverManager.getConnection(dir.jdbcUrl(), "sa", "");
                Statement sql = connection.createStatement()) {
            sql.execute(
                    "INSERT INTO \"flyway_schema_history\" VALUES (9, '99', 'x', 'SQL', 'x', 1, 'SA', NOW(), 1, TRUE)");
        }

        assertThat(Run.of("list", "--data-dir", folder))
                .isEqualTo(unusable("Its database was written by another version of this program."));
    }

    @Test
    void aDamagedDatabaseIsRefusedAndLeftAsItIs() throws IOException {
        Path database = Files.writeString(folder.resolve("airports.mv.db"), "not a database\n".repeat(1000));

        assertThat(Run.of("import", SAMPLE, "--data-dir", folder))
                .isEqualTo(unusable("Its database is damaged, or open in another program."));
        assertThat(database).hasContent("not a database\n".repeat(1000));
    }

    private Run unusable(String reason) {
        return new Run(2, "", "Cannot use the data folder " + folder + ": " + reason + "\n");
    }
}
