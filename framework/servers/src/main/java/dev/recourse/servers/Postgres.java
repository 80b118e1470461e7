package dev.recourse.servers;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PostgreSQL from the machine's own programs, or an embedded one where there are none. */
public final class Postgres {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    private static final String NAME = "postgres";

    private static @Nullable Database server;

    private Postgres() {}

    /** A new database on a server that does not wait for the disk. The first call starts that. */
    public static synchronized Database newDatabase() {
        if (server == null) {
            server = start("off");
        }
        return server.sibling();
    }

    /** A database on a new server whose commits wait for the disk, as they do by default. */
    public static Database newDurableDatabase() {
        return start("on");
    }

    private static Database start(String fsync) {
        try {
            Optional<Path> initdb = ServerFolder.find("initdb", debianFolders());
            return initdb.isPresent() ? installed(initdb.get().toRealPath(), fsync) : embedded(fsync);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Path> debianFolders() throws IOException {
        if (!Files.isDirectory(DEBIAN)) {
            return Stream.empty();
        }
        try (Stream<Path> versions = Files.list(DEBIAN)) {
            return versions.sorted(Comparator.reverseOrder()).map(version -> version.resolve("bin")).toList().stream();
        }
    }

    private static Database installed(Path initdb, String fsync) throws IOException {
        ServerFolder folder = new ServerFolder(NAME);
        Path data = folder.resolve("data");
        Database first = at(ServerFolder.freePort());
        folder.run(initdb, "-D", data, "-U", NAME, "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
        folder.serve(
                first,
                initdb.resolveSibling(NAME),
                "-D",
                data,
                "-h",
                "127.0.0.1",
                "-p",
                first.port(),
                "-k",
                "",
                "-c",
                "fsync=" + fsync,
                "-c",
                "log_min_messages=fatal");
        return first;
    }

    /** The library stops it when the JVM ends. */
    static Database embedded(String fsync) throws IOException {
        return at(EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("fsync", fsync)
                .setServerConfig("synchronous_commit", fsync)
                .start()
                .getPort());
    }

    private static Database at(int port) {
        return new Database("postgresql", port, NAME, NAME);
    }
}
