package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.Restartable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A first program as people write it: no interfaces, and nothing public. */
class OpeningExampleTest extends Contract {
    record Row(String ident, String latitude, String elevation) {}

    record Airport(String ident, double latitude) {}

    record MissingElevation(String message) implements Warning {}

    static class AirportParser {
        @Restartable
        Optional<Airport> parse(Row row) {
            if (row.elevation().isEmpty()) {
                Conditions.warn(new MissingElevation(row.ident()));
            }
            return Optional.of(new Airport(row.ident(), Double.parseDouble(row.latitude())));
        }
    }

    class ImportService {
        private final AirportParser parser = advise(new AirportParser());

        @OnCondition("skipBadRow")
        @MuffleWarnings(MissingElevation.class)
        @Finally("closeFile")
        List<Airport> load(List<Row> file) {
            return file.stream().flatMap(row -> parser.parse(row).stream()).toList();
        }

        Resolution skipBadRow(NumberFormatException e) {
            return Resolution.skip();
        }

        void closeFile(List<Row> file) {
            events.add("closed");
        }
    }

    @Test
    void theCallerSkipsABadRowAndTheLoopGoesOn() {
        ImportService service = advise(new ImportService());
        List<Row> file = List.of(new Row("A", "1.5", ""), new Row("B", "north", "7"), new Row("C", "2", "9"));

        assertThat(signalledBy(() ->
                        assertThat(service.load(file)).containsExactly(new Airport("A", 1.5), new Airport("C", 2))))
                .isEmpty();
        assertThat(events).containsExactly("closed");
    }
}
