package dev.recourse.transactions;

import dev.recourse.servers.MariaDb;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** A server and a way to write to it. Each has one application, which its tests share. */
enum Stack {
    JDBC,
    JDBC_AUTOSAVE,
    HIBERNATE,
    SPRING_DATA,
    MARIADB_JDBC,
    MARIADB_HIBERNATE;

    private static final Map<Stack, App> STARTED = new EnumMap<>(Stack.class);

    boolean isJpa() {
        return !name().contains("JDBC");
    }

    boolean isMariaDb() {
        return name().startsWith("MARIADB");
    }

    /** Its application, with an empty table. */
    App app() {
        Assumptions.assumeTrue(!isMariaDb() || MariaDb.isInstalled(), MariaDb.MISSING);
        App app = STARTED.computeIfAbsent(this, App::new);
        app.reset();
        return app;
    }
}
