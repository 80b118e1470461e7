package dev.recourse.servers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** MariaDB from the machine's own programs. */
public final class MariaDb {
    public static final String MISSING = "MariaDB is not installed. On Debian: apt-get install mariadb-server";

    private static @Nullable Database server;

    private MariaDb() {}

    public static boolean isInstalled() {
        return program("mariadbd").isPresent() && program("mariadb-install-db").isPresent();
    }

    /** A new database. The first call starts the server. */
    public static synchronized Database newDatabase() {
        if (server == null) {
            try {
                server = start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server.sibling();
    }

    private static Optional<Path> program(String name) {
        return ServerFolder.find(name, Stream.of(Path.of("/usr/sbin")));
    }

    private static Database start() throws IOException {
        ServerFolder folder = new ServerFolder("mariadb");
        String data = "--datadir=" + folder.resolve("data");
        String smallLog = "--innodb-log-file-size=8M";
        Database first = new Database("mariadb", ServerFolder.freePort(), "mysql", "root");
        folder.run(
                program("mariadb-install-db").orElseThrow(() -> new IOException(MISSING)),
                "--no-defaults",
                data,
                smallLog,
                "--skip-test-db",
                "--auth-root-authentication-method=normal");
        folder.serve(
                first,
                program("mariadbd").orElseThrow(),
                "--no-defaults",
                data,
                smallLog,
                "--bind-address=127.0.0.1",
                "--port=" + first.port(),
                "--socket=" + folder.resolve("socket"),
                "--innodb-flush-log-at-trx-commit=0");
        return first;
    }
}
