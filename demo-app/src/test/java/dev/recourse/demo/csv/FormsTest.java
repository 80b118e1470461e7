package dev.recourse.demo.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormsTest {

    private static final String HEADER = "ident,type,name,latitude_deg,longitude_deg,elevation_ft\n";
    private static final String CLEAN =
            HEADER + "A1,heliport,Saint-Éloi,45.5,-4.25,1240\nB2,closed,\"Øre \"\"Süd\"\"\",55.5,12.5,17\n";
    private static final List<String> ROWS =
            List.of("A1|Saint-Éloi|45.5|-4.25|1240.0", "B2|Øre \"Süd\"|55.5|12.5|17.0");
    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    @TempDir
    Path folder;

    static Stream<Arguments> ordinaryFiles() {
        return Stream.of(
                form("clean", CLEAN, UTF_8),
                form("UTF-8 with a mark", "\ufeff" + CLEAN, UTF_8),
                form("UTF-16LE with a mark", "\ufeff" + CLEAN, UTF_16LE),
                form("UTF-16BE with a mark", "\ufeff" + CLEAN, UTF_16BE),
                form("UTF-16 without a mark", CLEAN, UTF_16LE, "encoding"),
                form("Windows-1252", CLEAN, CodePage.WESTERN, "encoding"),
                form("decomposed accents", CLEAN.replace("É", "E\u0301"), UTF_8),
                form("semicolons", CLEAN.replace(',', ';'), UTF_8),
                form("tabs", CLEAN.replace(',', '\t'), UTF_8),
                form("a sep= line", "sep=;\n" + CLEAN.replace(',', ';'), UTF_8),
                form("decimal commas", EUROPEAN, UTF_8, "decimal comma"),
                form("thousands", EUROPEAN.replace("1240", "1.240"), UTF_8, "decimal comma", "thousands separator"),
                form("CRLF", CLEAN.replace("\n", "\r\n"), UTF_8),
                form("CR", CLEAN.replace("\n", "\r"), UTF_8),
                form("no last line ending", CLEAN.strip(), UTF_8),
                form(
                        "loose headers",
                        CLEAN.replace("latitude_deg", " Latitude Deg ").replace("ident", "IDENT"),
                        UTF_8),
                form("padded values", CLEAN.replace(",", " , "), UTF_8),
                form("a title", "Airports, \"2026\"\n\n" + CLEAN, UTF_8, "title"),
                form("empty rows", CLEAN.replace("\n", "\n\n,,,,,\n  \n"), UTF_8),
                form("a separator after each row", CLEAN.replace("\n", ",\n"), UTF_8),
                form("another order", """
                        elevation_ft,name,x,longitude_deg,latitude_deg,type,ident
                        1240,Saint-Éloi,,-4.25,45.5,heliport,A1
                        17,"Øre ""Süd\""",,12.5,55.5,closed,B2
                        """, UTF_8));
    }

    private static Arguments form(String name, String text, Charset charset, String... guesses) {
        return argumentSet(name, text.getBytes(charset), List.of(guesses));
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileGivesTheRowsOfTheCleanOneAndSignalsEachGuess(byte[] bytes, List<String> guesses)
            throws IOException {
        Outcome<List<String>> outcome = read(bytes, null);

        assertThat(outcome.value()).isEqualTo(ROWS);
        assertThat(outcome.warnings()).map(warning -> ((Guess) warning).kind()).isEqualTo(guesses);
    }

    static Stream<Arguments> refusedFiles() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
        }
        String export = "The file is a spreadsheet workbook, not CSV. Open it in a spreadsheet program,"
                + " choose File > Save As > CSV UTF-8, and import that file.";
        return Stream.of(
                argumentSet("xlsx", workbook.toByteArray(), export),
                argumentSet("xls", "\u00d0\u00cf\21\u00e0".getBytes(ISO_8859_1), export),
                argumentSet("empty", new byte[0], "The file is empty."),
                argumentSet(
                        "a column is missing",
                        CLEAN.replace("type", "kind").getBytes(UTF_8),
                        "The header on line 1 lacks the required column type."),
                argumentSet(
                        "a column is there twice",
                        CLEAN.replace("elevation_ft", "Name").getBytes(UTF_8),
                        "The header on line 1 names name twice. Remove or rename one of the two columns."),
                argumentSet(
                        "two encodings",
                        (new String(CLEAN.getBytes(UTF_8), ISO_8859_1) + "C3,closed,Café,5,5,5\n").getBytes(ISO_8859_1),
                        "The file mixes encodings: some of it is UTF-8, but line 4 is not."
                                + " Retype the accented letters there, and save the file as CSV UTF-8."));
    }

    @ParameterizedTest
    @MethodSource("refusedFiles")
    void aFileThatCouldOnlyBeMisreadIsRefusedWithItsCause(byte[] bytes, String message) {
        assertThatThrownBy(() -> read(bytes, null))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessage(message);
    }

    @Test
    void anotherAlphabetIsRefusedUntilItsEncodingIsNamed() throws IOException {
        byte[] bytes = (HEADER + "A1,closed,Северный аэродром,5,6,7\n").getBytes(Charset.forName("windows-1251"));

        assertThatThrownBy(() -> read(bytes, null))
                .hasMessageMatching("Line 2 is not UTF-8, and the file does not look like windows-1252\\."
                        + "( It may be \\S+\\.)? Save it as CSV UTF-8, or name its encoding\\.");
        assertThat(read(bytes, "windows-1251").value()).containsExactly("A1|Северный аэродром|5.0|6.0|7.0");
    }

    @Test
    void brokenQuotingAndRaggedRowsCostTheirOwnLineOnly() throws IOException {
        String text =
                HEADER + """
                A1,closed,"Two
                lines",5,6,7
                B2,closed,"Open,5,6,7
                C3,closed,Fine,5,6,7
                D4,closed,Short,5,6
                E5,closed,Long, very,5,6,7
                """ + "F6,closed," + "x".repeat(Lines.MAX_RECORD_LENGTH) + ",5,6,7\nG7,closed,Last,5,6,7\n";

        assertThat(read(text.getBytes(UTF_8), null).value())
                .containsExactly(
                        "A1|Two\nlines|5.0|6.0|7.0",
                        "4: a quoted cell is not closed, or has text after its closing quote; write a quote inside it as \"\"",
                        "C3|Fine|5.0|6.0|7.0",
                        "6: the row has 5 cells where the header has 6",
                        "7: the row has 7 cells where the header has 6",
                        "8: the row is longer than 65536 characters",
                        "G7|Last|5.0|6.0|7.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,240   | 4.5 | 1240
            1.240   | 4,5 | 1240
            1 240   | 4.5 | 1240
            1,240.5 | 4.5 | 1240.5
            328.084 | 4.5 | 328.084
            −12     | 4.5 | -12
            (1,240) | 4.5 | -1240
            12.5-   | 4.5 | -12.5
            １２．５ | 4.5 | 12.5
            (-12)   | 4.5 |
            10²     | 4.5 |
            1.240   | 4.5 |
            1,240   | 4   |
            NaN     | 4.5 |
            12d     | 4.5 |
            0x1F    | 4.5 |
            1e999   | 4.5 |
            """)
    void anElevationIsReadOnlyIfItHasOneMeaning(String text, String coordinates, Double feet) {
        assertThat(Numbers.feet(text, coordinates).stream().boxed().findFirst().orElse(null))
                .isEqualTo(feet);
    }

    private Outcome<List<String>> read(byte[] bytes, String encoding) throws IOException {
        CsvFile file = CsvFile.inspect(Files.write(folder.resolve("file.csv"), bytes), encoding);
        return Conditions.capture(() -> {
            List<String> rows = new ArrayList<>();
            file.forEachRow(row -> rows.add(row.defect()
                    .map(defect -> row.line() + ": " + defect.message())
                    .orElseGet(() -> values(row))));
            return rows;
        });
    }

    private static String values(Row row) {
        return "%s|%s|%s|%s|%s"
                .formatted(
                        row.text(Column.IDENT),
                        row.text(Column.NAME),
                        row.number(Column.LATITUDE_DEG).orElseThrow(),
                        row.number(Column.LONGITUDE_DEG).orElseThrow(),
                        row.number(Column.ELEVATION_FT).orElseThrow());
    }
}
