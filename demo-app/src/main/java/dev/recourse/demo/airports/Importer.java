package dev.recourse.demo.airports;

import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.store.DataDir;
import dev.recourse.demo.store.Sightings;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores the airports of a file, in one transaction. */
@Service
public class Importer {

    /** The number of deferred errors at which an import is stopped. */
    public static final int MOST_DEFERRED = 10_000;

    private final AirportParser parser;
    private final RowStore rows;
    private final Airports airports;
    private final DataDir dir;

    Importer(AirportParser parser, RowStore rows, Airports airports, DataDir dir) {
        this.rows = rows;
        this.parser = parser;
        this.airports = airports;
        this.dir = dir;
    }

    /** Stores each good row. An error that leaves this method, at once or deferred, rolls all of them back. */
    // tag::importer
    @OnSuccess("sync")
    @Transactional
    @DeferErrors(max = MOST_DEFERRED)
    public void load(CsvFile file) {
        List<Rule> rules = Rules.of(EarlierUses.inFile(new Sightings(dir)));
        file.forEachRow(row -> parser.parse(row, rules).ifPresent(airports::save));
    }
    // end::importer

    /** As {@link #load}, but each row is a call of its own, which a policy can park. */
    @OnSuccess("sync")
    @Transactional
    public void loadRowByRow(CsvFile file) {
        EarlierUses seen = EarlierUses.inFile(new Sightings(dir));
        file.forEachRow(row -> rows.store(AirportRow.of(row, seen, airports.has(row.text(Column.IDENT)))));
    }

    private void sync() {
        airports.sync();
    }
}
