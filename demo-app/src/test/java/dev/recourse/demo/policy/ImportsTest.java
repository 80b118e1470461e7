package dev.recourse.demo.policy;

import static dev.recourse.demo.Samples.bad;
import static dev.recourse.demo.Samples.good;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.recourse.Restarts;
import dev.recourse.demo.Demo;
import dev.recourse.demo.Samples;
import dev.recourse.demo.airports.Airport;
import dev.recourse.demo.airports.Importer;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class ImportsTest {

    private final List<String> errors = new ArrayList<>();
    private final List<String> questions = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void startEmpty() {
        Demo.emptyTheTable();
    }

    @ParameterizedTest
    @CsvSource({
        "LENIENT, 'stored: 14 rows, 9 imported, 5 rejected, 6 errors, 4 warnings, 2 messages', 9",
        "COLLECT, 'refused: 14 rows, 0 imported, 5 rejected, 6 errors, 4 warnings, 2 messages', 0",
        "STRICT, 'refused: 4 rows, 0 imported, 1 rejected, 1 errors, 1 warnings, 0 messages', 0"
    })
    void thePolicyAloneDecidesWhatIsStored(PolicyName policy, String counts, int stored) {
        assertThat(run(Samples.SAMPLE, policy)).isEqualTo(counts);
        assertThat(Demo.stored()).hasSize(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "eu-airports.csv, 'stored: 9812 rows, 9799 imported, 13 rejected, 13 errors, 3416 warnings, 1273 messages', 9799",
        "ca-airports.csv, 'stored: 2796 rows, 2789 imported, 7 rejected, 7 errors, 484 warnings, 657 messages', 2789"
    })
    void realExportsGiveTheCountsThatWereComputedIndependently(String name, String counts, int stored) {
        Path file = Path.of(System.getProperty("airports.data", "../../shared/data"), name);
        assumeTrue(Files.exists(file), file + " is absent; name its folder with -Dairports.data=DIR");

        assertThat(run(file, PolicyName.LENIENT)).isEqualTo(counts);
        assertThat(Demo.stored()).hasSize(stored);
    }

    @Test
    void everyRuleIsCheckedOnEveryRowRejectedOrNot() throws IOException {
        Path file = Samples.file(
                folder,
                ",port,,91,east,1.240,,,G1,AB\n",
                "A1,closed,Pad,1,-1,,,,g1,\n",
                "a1,heliport," + "n".repeat(1001) + ",-90,180.5,high,,,A1,\n",
                "B2,HELIPORT," + "n".repeat(1000) + ",1.01,-180,-3,,,,abc\n");

        assertThat(run(file, PolicyName.LENIENT))
                .isEqualTo("stored: 4 rows, 1 imported, 3 rejected, 13 errors, 1 warnings, 1 messages");
        assertThat(errors)
                .containsExactly(
                        "line 2: ident is blank",
                        "line 2: type \"port\" is none of large_airport, medium_airport, small_airport, heliport,"
                                + " seaplane_base, balloonport, closed",
                        "line 2: name is blank",
                        "line 2: latitude_deg \"91\" is not between -90 and 90",
                        "line 2: longitude_deg \"east\" is not a number",
                        "line 2: elevation_ft \"1.240\" could be thousands or a fraction; write it without a separator",
                        "line 2: iata_code \"AB\" is not three letters",
                        "line 3: the position \"1, -1\" is within 1 degree of 0,0",
                        "line 3: gps_code \"g1\" is already on line 2",
                        "line 4: ident \"a1\" is already on line 3",
                        "line 4: name \"" + "n".repeat(60) + "...\" is longer than 1000 characters",
                        "line 4: longitude_deg \"180.5\" is not between -180 and 180",
                        "line 4: elevation_ft \"high\" is not a number");
    }

    @Test
    void importingAgainUpdatesByIdentInAnyCaseAndARefusedImportChangesNothing() throws IOException {
        run(Samples.file(folder, good("A1"), good("B2")), PolicyName.STRICT);
        run(Samples.file(folder, good("a1").replace("Pad", "New")), PolicyName.COLLECT);
        run(Samples.file(folder, good("B2").replace("Pad", "Lost"), bad("C3")), PolicyName.COLLECT);

        assertThat(Demo.stored())
                .extracting(Airport::ident, Airport::name)
                .containsExactly(tuple("B2", "Pad"), tuple("a1", "New"));
    }

    @Test
    void collectReportsMoreErrorsThanCanBeDeferred() throws IOException {
        assertThat(run(Samples.halfBad(folder, 2 * Importer.MOST_DEFERRED + 10), PolicyName.COLLECT))
                .isEqualTo("refused: 20010 rows, 0 imported, 10005 rejected, 10005 errors, 0 warnings, 0 messages");
        assertThat(Demo.stored()).isEmpty();
    }

    @Test
    void aCorrectedValueIsCheckedAgainAndTheImportGoesOnFromThatPlace() throws IOException {
        Path file = Samples.file(folder, bad("A1").replace("11.5", "0"), good("B2"));

        assertThat(ask(file, "useValue=99", "useValue=0", "useValue=nowhere", "useValue=12.5, -7"))
                .isEqualTo("stored: 2 rows, 2 imported, 0 rejected, 4 errors, 0 warnings, 0 messages");
        assertThat(Demo.stored().get(0))
                .extracting(Airport::latitude, Airport::longitude)
                .containsExactly(12.5, -7.0);
    }

    @Test
    void anAnswerForAllCoversItsKindAndASkippedRowIsNotAskedAboutAgain() throws IOException {
        String noName = good("C3").replace("Pad", "");
        Path file = Samples.file(folder, bad("A1"), bad("B2"), noName, noName, noName.replace("C3", "D4"), "short\n");

        assertThat(ask(file, "useValueForAll=40", "skipAll", "skip", "skip"))
                .isEqualTo("stored: 6 rows, 2 imported, 4 rejected, 7 errors, 0 warnings, 0 messages");
        assertThat(questions)
                .containsExactly(
                        "2 non-numeric latitude_deg [useValue, useValueForAll, skip, skipAll, abort]",
                        "4 blank name [useValue, useValueForAll, skip, skipAll, abort]",
                        "5 repeated ident [useValue, useValueForAll, skip, skipAll, abort]",
                        "7 ragged row [skip, skipAll, abort]");
        assertThat(Demo.stored()).extracting(Airport::latitude).containsExactly(40.0, 40.0);
    }

    @Test
    void aValueForAllThatMendsNothingIsDroppedAndAbortRollsBack() throws IOException {
        assertThat(ask(Samples.file(folder, good("A1"), bad("B2")), "useValueForAll=south", "abort"))
                .isEqualTo("aborted: 2 rows, 0 imported, 1 rejected, 2 errors, 0 warnings, 0 messages");
        assertThat(Demo.stored()).isEmpty();
    }

    @Test
    void afterTenCorrectionsThatMendNothingNoValueIsTaken() throws IOException {
        String[] answers = new String[11];
        Arrays.fill(answers, "useValue=south");
        answers[10] = "skip";

        assertThat(ask(Samples.file(folder, bad("A1")), answers))
                .isEqualTo("stored: 1 rows, 0 imported, 1 rejected, 11 errors, 0 warnings, 0 messages");
        assertThat(questions).endsWith("2 non-numeric latitude_deg [skip, skipAll, abort]");
    }

    private String ask(Path file, String... answers) {
        Iterator<String> next = List.of(answers).iterator();
        return run(file, PolicyName.ASK, error -> {
            assertThat(TransactionSynchronizationManager.isActualTransactionActive())
                    .isTrue();
            questions.add(error.line() + " " + error.kind() + " " + Restarts.available());
            List<String> words = List.of(next.next().split("=", -1));
            Restarts.invoke(words.get(0), words.subList(1, words.size()).toArray());
        });
    }

    private String run(Path file, PolicyName policy) {
        return run(file, policy, error -> {
            throw new AssertionError("Nobody is asked under " + policy);
        });
    }

    private String run(Path file, PolicyName policy, Person person) {
        Report report = new Report((row, ofRow) -> ofRow.forEach(error -> errors.add(error.getMessage())));
        report.end(Demo.bean(Imports.class).run(CsvFile.inspect(file, null), policy, report, person));
        Summary s = report.summary();
        return "%s: %s rows, %s imported, %s rejected, %s errors, %s warnings, %s messages"
                .formatted(s.status(), s.rows(), s.imported(), s.rejected(), s.errors(), s.warnings(), s.messages());
    }
}
