package dev.recourse.demo.inbox;

import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.demo.airports.AirportRow;
import dev.recourse.demo.airports.Airports;
import dev.recourse.demo.airports.RowStore;
import dev.recourse.demo.csv.Column;
import dev.recourse.demo.csv.Text;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** The parked calls of {@link RowStore}, seen as rows. */
@Service
public class Inbox {
    private static final int PAGE = 200;
    private static final int LONGEST_CORRECTION = 10_000;

    private final ParkedCalls calls;
    private final RowStore rows;
    private final Airports airports;

    Inbox(ParkedCalls calls, RowStore rows, Airports airports) {
        this.calls = calls;
        this.rows = rows;
        this.airports = airports;
    }

    /** Returns the rows that wait, oldest first. They are read page by page. */
    public Stream<ParkedRow> waiting() {
        return Stream.iterate(
                        pageAfter(0),
                        page -> !page.isEmpty(),
                        page -> pageAfter(page.get(page.size() - 1).id()))
                .flatMap(List::stream)
                .map(this::rowOf);
    }

    /** Returns how many rows wait. */
    public long count() {
        return calls.count(RowStore.NAME, ParkedCall.State.PARKED);
    }

    /** Returns a row, whether it still waits or not. */
    public Optional<ParkedRow> find(long id) {
        return calls.get(id).map(this::rowOf);
    }

    /** Corrects cells, if any are given, and replays the row. The corrections stay if it is still bad. */
    // tag::replay
    @OnSuccess("sync")
    @MuffleWarnings
    @MuffleMessages
    @UsePolicy("park")
    public ParkedCalls.Result replay(long id, Map<String, String> corrections, String by) {
        calls.get(id).ifPresent(call -> correct(call, corrections, by));
        return calls.replay(id);
    }
    // end::replay

    /** Does the same for all rows of a kind, and counts the results. */
    @OnSuccess("sync")
    @MuffleWarnings
    @MuffleMessages
    @UsePolicy("park")
    public Map<ParkedCalls.Result, Long> replayAll(String kind, Map<String, String> corrections, String by) {
        // Chosen first, since a correction or an earlier replay can change a row's kind.
        Set<Long> ids = waiting()
                .filter(row -> row.kind().equals(kind))
                .map(ParkedRow::id)
                .collect(Collectors.toSet());
        ids.forEach(id -> calls.get(id).ifPresent(call -> correct(call, corrections, by)));
        return calls.replayAll(RowStore.NAME, call -> ids.contains(call.id()));
    }

    /** Gives a row up, and tells whether it was waiting. */
    @OnSuccess("sync")
    public boolean discard(long id) {
        return calls.discard(id);
    }

    /** Returns the complaint about corrections that name something other than a column. */
    public static Optional<String> misuseIn(Map<String, ? extends @Nullable String> corrections) {
        List<String> columns = Stream.of(Column.values()).map(Column::header).toList();
        for (var correction : corrections.entrySet()) {
            if (!columns.contains(correction.getKey())) {
                return Optional.of("There is no column " + Text.quote(correction.getKey()) + ". The columns are "
                        + String.join(", ", columns) + ".");
            }
            if (correction.getValue() == null || correction.getValue().length() > LONGEST_CORRECTION) {
                return Optional.of("The value for " + correction.getKey() + " must be text of at most "
                        + LONGEST_CORRECTION + " characters.");
            }
        }
        return Optional.empty();
    }

    private void correct(ParkedCall call, Map<String, String> corrections, String by) {
        if (!corrections.isEmpty() && call.state() == ParkedCall.State.PARKED) {
            calls.edit(
                    call,
                    JsonMapper.shared()
                            .writeValueAsString(List.of(argumentOf(call).with(corrections))),
                    by);
        }
    }

    private List<ParkedCall> pageAfter(long id) {
        return calls.list(RowStore.NAME, ParkedCall.State.PARKED, id, PAGE);
    }

    private ParkedRow rowOf(ParkedCall call) {
        AirportRow row = argumentOf(call);
        return new ParkedRow(call.id(), row, rows.errorsOf(row));
    }

    private static AirportRow argumentOf(ParkedCall call) {
        return JsonMapper.shared().readValue(call.arguments(), AirportRow[].class)[0];
    }

    private void sync() {
        airports.sync();
    }
}
