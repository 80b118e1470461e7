package dev.recourse.benchmarks.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.benchmarks.imports.ImportApp.Way;
import org.junit.jupiter.api.Test;

class ImportAppTest {
    @Test
    void everyWayStoresTheGoodRowsAndAWrongResultIsNotMeasured() {
        try (ImportApp app = new ImportApp()) {
            for (Way way : Way.values()) {
                assertThat(app.time(way, new Input(200, way.name().startsWith("PLAIN") ? 0 : 0.05, 1)))
                        .isPositive();
            }

            assertThatThrownBy(() -> app.check(Way.SPLIT, new Input(200, 0, 1)))
                    .hasMessageContaining("instead of 200 rows");
        }
    }
}
