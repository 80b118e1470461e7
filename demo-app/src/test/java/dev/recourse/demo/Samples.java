package dev.recourse.demo;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Made-up files for the tests. */
public final class Samples {

    public static final Path SAMPLE = Path.of("src/main/resources/static/made-up-airports.csv");
    public static final String HEADER =
            "ident,type,name,latitude_deg,longitude_deg,elevation_ft,iso_country,municipality,gps_code,iata_code\n";

    private Samples() {}

    /** Returns a line that breaks no rule. */
    public static String good(String ident) {
        return ident + ",heliport,Pad,48.5,11.5,100,ZZ,Town,,\n";
    }

    /** Returns a line whose latitude is not a number. */
    public static String bad(String ident) {
        return good(ident).replace("48.5", "north");
    }

    /** Writes the header and the given lines to a new file. */
    public static Path file(Path folder, String... lines) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "airports", ".csv"), HEADER + String.join("", lines));
    }

    /** Writes a file in which every second row is bad. */
    public static Path halfBad(Path folder, int rows) throws IOException {
        Path file = Files.createTempFile(folder, "half-bad", ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEADER);
            for (int i = 0; i < rows; i++) {
                String ident = String.format(Locale.ROOT, "ZZ-%07d", i);
                out.write(i % 2 == 0 ? good(ident) : bad(ident));
            }
        }
        return file;
    }
}
