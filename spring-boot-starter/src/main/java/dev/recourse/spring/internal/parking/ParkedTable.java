package dev.recourse.spring.internal.parking;

import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.internal.transaction.JoinedTransactions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The statements on {@code recourse_parked_call}. Times are in UTC. */
final class ParkedTable {
    private static final String UPDATE = "update recourse_parked_call set updated_at = ?, ";
    private static final String WAITING = " where id = ? and state = 'PARKED'";
    private static final String UNCHANGED = WAITING + " and revision = ?";

    private final DataSource dataSource;
    private final JdbcTemplate jdbc;
    private final Json json;

    ParkedTable(DataSource dataSource, Json json) {
        this.dataSource = dataSource;
        this.jdbc = new JdbcTemplate(dataSource);
        this.json = json;
    }

    DataSource dataSource() {
        return dataSource;
    }

    /** For statements in the transaction that is open on this thread. */
    JdbcTemplate joining() {
        return jdbc;
    }

    /** Runs a statement in this thread's transaction, or else in one of its own. */
    private int write(String sql, Object... values) {
        if (JoinedTransactions.on(dataSource) != null) {
            return jdbc.update(sql, values);
        }
        try (OwnTransaction own = OwnTransaction.begin(dataSource)) {
            int rows = own.jdbc().update(sql, values);
            own.commit();
            return rows;
        }
    }

    void insert(String name, ArgumentCodec.Stored arguments, List<ParkedCall.Problem> errors) {
        LocalDateTime now = now();
        String texts = toJson(errors);
        write(
                "insert into recourse_parked_call (format_version, name, state, arguments, encrypted, errors, first_errors,"
                        + " revision, revisions, replays, parked_at, updated_at) values (?, ?, 'PARKED', ?, ?, ?, ?, 0, '[]', 0, ?, ?)",
                StoredCall.FORMAT,
                name,
                arguments.json(),
                arguments.encrypted(),
                texts,
                texts,
                now,
                now);
    }

    /** Locks a waiting row until the transaction ends, after waiting for whoever has it; false if it no longer waits as it was read. */
    boolean claim(JdbcTemplate transaction, StoredCall call) {
        return transaction.update(
                        UPDATE + "replays = ?" + UNCHANGED, now(), call.replays() + 1, call.id(), call.revision())
                == 1;
    }

    void markReplayed(JdbcTemplate transaction, StoredCall call) {
        transaction.update(UPDATE + "state = 'REPLAYED'" + WAITING, now(), call.id());
    }

    boolean markFailed(StoredCall call, List<ParkedCall.Problem> errors) {
        return write(
                        UPDATE + "errors = ?, replays = ?" + UNCHANGED,
                        now(),
                        toJson(errors),
                        call.replays() + 1,
                        call.id(),
                        call.revision())
                == 1;
    }

    boolean edit(StoredCall call, ArgumentCodec.Stored arguments, List<StoredCall.Edit> edits) {
        return write(
                        UPDATE + "arguments = ?, encrypted = ?, revisions = ?, revision = revision + 1" + UNCHANGED,
                        now(),
                        arguments.json(),
                        arguments.encrypted(),
                        toJson(edits),
                        call.id(),
                        call.revision())
                == 1;
    }

    boolean discard(long id) {
        return write(UPDATE + "state = 'DISCARDED'" + WAITING, now(), id) == 1;
    }

    long purge(Instant before) {
        return write(
                "delete from recourse_parked_call where state in ('REPLAYED', 'DISCARDED') and updated_at < ?",
                LocalDateTime.ofInstant(before, ZoneOffset.UTC));
    }

    Optional<StoredCall> get(long id) {
        return jdbc.query("select * from recourse_parked_call where id = ?", (row, number) -> read(row), id).stream()
                .findFirst();
    }

    /** The order names all the columns of an index, or H2 would sort the rows. */
    List<StoredCall> page(@Nullable String name, ParkedCall.State state, long afterId, int limit) {
        return jdbc.query(
                "select * from recourse_parked_call" + where(name) + " and id > ? order by "
                        + (name == null ? "" : "name, ") + "state, id fetch first " + limit + " rows only",
                (row, number) -> read(row),
                Stream.of(name, state.name(), afterId).filter(Objects::nonNull).toArray());
    }

    long count(@Nullable String name, ParkedCall.State state) {
        return number(
                "select count(*) from recourse_parked_call" + where(name),
                Stream.of(name, state.name()).filter(Objects::nonNull).toArray());
    }

    long lastId() {
        return number("select max(id) from recourse_parked_call");
    }

    private long number(String sql, Object... values) {
        return Objects.requireNonNullElse(jdbc.queryForObject(sql, Long.class, values), 0L);
    }

    private static String where(@Nullable String name) {
        return name == null ? " where state = ?" : " where name = ? and state = ?";
    }

    private StoredCall read(ResultSet row) throws SQLException {
        boolean known = row.getInt("format_version") == StoredCall.FORMAT;
        var stored = new ArgumentCodec.Stored(row.getString("arguments"), row.getString("encrypted"));
        List<StoredCall.Edit> edits = known ? fromJson(row.getString("revisions"), StoredCall.Edit[].class) : List.of();
        return new StoredCall(
                row.getLong("id"),
                row.getInt("format_version"),
                row.getString("name"),
                ParkedCall.State.valueOf(row.getString("state")),
                stored,
                known ? stored.shown(json) : "[]",
                known ? fromJson(row.getString("errors"), ParkedCall.Problem[].class) : List.of(),
                known ? fromJson(row.getString("first_errors"), ParkedCall.Problem[].class) : List.of(),
                row.getInt("revision"),
                edits,
                edits.stream()
                        .map(edit -> new ParkedCall.Revision(
                                edit.by(),
                                Instant.parse(edit.at()),
                                new ArgumentCodec.Stored(edit.arguments(), edit.encrypted()).shown(json)))
                        .toList(),
                row.getInt("replays"),
                row.getObject("parked_at", LocalDateTime.class).toInstant(ZoneOffset.UTC),
                row.getObject("updated_at", LocalDateTime.class).toInstant(ZoneOffset.UTC));
    }

    private String toJson(List<?> records) {
        return json.write(records, List.class);
    }

    private <T> List<T> fromJson(String text, Class<T[]> type) {
        return List.of(type.cast(Objects.requireNonNull(json.read(text, type))));
    }

    private static LocalDateTime now() {
        return LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MICROS);
    }
}
