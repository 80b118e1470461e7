package dev.recourse.demo.airports;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The table of airports. */
@Component
public class Airports {

    private static final String COLUMNS = "ident, type, name, latitude_deg, longitude_deg,"
            + " elevation_ft, iso_country, municipality, gps_code, iata_code";
    private static final String SAVE =
            "MERGE INTO airport (" + COLUMNS + ") KEY (ident) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private final JdbcTemplate jdbc;

    Airports(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Adds an airport, or replaces the one with the same ident. */
    void save(Airport airport) {
        jdbc.update(
                SAVE,
                airport.ident(),
                airport.type(),
                airport.name(),
                airport.latitude(),
                airport.longitude(),
                airport.elevation(),
                airport.country(),
                airport.municipality(),
                airport.gpsCode(),
                airport.iataCode());
    }

    /** Forces what was committed to the disk. Left alone, H2 writes it up to a second later. */
    public void sync() {
        jdbc.execute("CHECKPOINT SYNC");
    }

    boolean has(String ident) {
        return !jdbc.queryForList("SELECT 1 FROM airport WHERE ident = ?", ident)
                .isEmpty();
    }

    /** Tells whether an airport with another ident has this GPS code, in any case. */
    boolean hasGpsCodeElsewhere(String code, String ident) {
        return !jdbc.queryForList(
                        "SELECT 1 FROM airport WHERE UPPER(gps_code) = UPPER(?) AND ident <> ? LIMIT 1", code, ident)
                .isEmpty();
    }

    /** Returns the number of stored airports. */
    public long count() {
        Long count = jdbc.queryForObject("SELECT COUNT(*) FROM airport", Long.class);
        return count == null ? 0 : count;
    }

    /** Streams all airports, by ident. */
    public void forEach(Consumer<Airport> action) {
        RowCallbackHandler eachRow = row -> action.accept(read(row));
        // The key ignores case. The cast gives the plain order, which other programs expect of sorted text.
        jdbc.query("SELECT " + COLUMNS + " FROM airport ORDER BY CAST(ident AS VARCHAR)", eachRow);
    }

    private static Airport read(ResultSet row) throws SQLException {
        return new Airport(
                row.getString("ident"),
                row.getString("type"),
                row.getString("name"),
                row.getDouble("latitude_deg"),
                row.getDouble("longitude_deg"),
                row.getObject("elevation_ft", Double.class),
                row.getString("iso_country"),
                row.getString("municipality"),
                row.getString("gps_code"),
                row.getString("iata_code"));
    }
}
