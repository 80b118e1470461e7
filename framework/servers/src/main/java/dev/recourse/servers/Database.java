package dev.recourse.servers;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** An empty database of its own on a throwaway server. It needs no password. */
public record Database(String vendor, int port, String name, String user) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public String jdbcUrl() {
        return "jdbc:" + vendor + "://127.0.0.1:" + port + "/" + name + "?user=" + user;
    }

    public String r2dbcUrl() {
        return "r2dbc:" + vendor + "://" + user + "@127.0.0.1:" + port + "/" + name;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(jdbcUrl());
    }

    public void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(vendor + " refused: " + sql, e);
        }
    }

    /** A new database on the same server. */
    Database sibling() {
        String next = "test" + COUNT.incrementAndGet();
        execute("create database " + next);
        return new Database(vendor, port, next, user);
    }
}
