package dev.recourse.demo.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SightingsTest {

    @Test
    void everyValueKeepsItsFirstLineInAnyCaseWhileTheTableGrows(@TempDir Path folder) throws IOException {
        try (DataDir dir = DataDir.open(folder)) {
            Sightings seen = new Sightings(dir);

            assertThat(LongStream.rangeClosed(1, 40_000).filter(i -> seen.firstLine("ident", "É" + i, i) != i))
                    .isEmpty();
            assertThat(LongStream.rangeClosed(1, 40_000).filter(i -> seen.firstLine("ident", "é" + i, 50_000) != i))
                    .isEmpty();
            assertThat(seen.firstLine("gps_code", "É1", 50_001)).isEqualTo(50_001);
        }
    }
}
