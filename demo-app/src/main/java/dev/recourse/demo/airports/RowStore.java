package dev.recourse.demo.airports;

import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Parkable;
import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.Row;
import dev.recourse.spring.ParkedCalls;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Checks and stores one row. A call that fails can be parked, repaired and replayed. */
@Component
public class RowStore {
    /** The name of its parked calls. */
    public static final String NAME = "airport-row";

    private final AirportParser parser;
    private final Airports airports;

    RowStore(AirportParser parser, Airports airports) {
        this.parser = parser;
        this.airports = airports;
    }

    /** A bad row writes nothing, so its errors need not roll back the import that this call has joined. */
    // tag::store
    @Parkable(NAME)
    @Transactional(noRollbackFor = DeferredErrorsException.class)
    @DeferErrors
    public void store(AirportRow row) {
        List<Rule> rules = Rules.of(usesFor(row, ParkedCalls.replayedId().isPresent()));
        parser.parse(row.toRow(), rules).ifPresent(airports::save);
    }
    // end::store

    /** Returns the errors that a replay of this row would find now. */
    public List<BadRow> errorsOf(AirportRow parked) {
        Row row = parked.toRow();
        return row.defect()
                .map(defect -> List.of(new BadRow(row.line(), defect.kind(), defect.message())))
                .orElseGet(() -> Rules.of(usesFor(parked, true)).stream()
                        .flatMap(rule -> rule.check().apply(row).stream())
                        .toList());
    }

    /** A value that the file repeated stays taken while it is unchanged. Later, the table must be asked too. */
    private EarlierUses usesFor(AirportRow parked, boolean later) {
        return (row, column) -> {
            AirportRow.Key key = parked.keys().get(column.header());
            boolean unchanged = key != null && key.value().equalsIgnoreCase(row.text(column));
            if (key != null && unchanged && key.takenAt() != null) {
                return Optional.of(key.takenAt());
            }
            boolean taken = later
                    && (column == Column.IDENT
                            ? !(unchanged && parked.replaces()) && airports.has(row.text(column))
                            : !unchanged && airports.hasGpsCodeElsewhere(row.text(column), row.text(Column.IDENT)));
            return taken ? Optional.of("stored") : Optional.empty();
        };
    }
}
