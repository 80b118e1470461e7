package dev.recourse.servers;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The temporary folder of one server, in which its programs run and write their log. */
final class ServerFolder {
    private static final String UNPRIVILEGED = "nobody";
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path path;

    ServerFolder(String server) throws IOException {
        path = Files.createTempDirectory("recourse-" + server);
        if (ROOT) {
            Files.setOwner(
                    path, path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(UNPRIVILEGED));
        }
    }

    /** Looks for a program on the PATH, and then in these folders. */
    static Optional<Path> find(String program, Stream<Path> elsewhere) {
        Stream<Path> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(Path::of);
        return Stream.concat(onPath, elsewhere)
                .map(folder -> folder.resolve(program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    /** Runs a program to its end, which must be a success. */
    void run(Object... command) throws IOException {
        if (start(command).onExit().join().exitValue() != 0) {
            throw failure(command[0] + " failed");
        }
    }

    /** Starts a server and waits until it takes connections. The JVM's end stops it. */
    void serve(Database first, Object... command) throws IOException {
        Process server = start(command);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!answers(first)) {
            if (!server.isAlive() || System.nanoTime() - deadline > 0) {
                throw failure(command[0] + " did not start");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private static boolean answers(Database database) {
        try (Connection connection = database.connect()) {
            return true;
        } catch (SQLException notYet) {
            return false;
        }
    }

    private Process start(Object... command) throws IOException {
        // PostgreSQL refuses to run as root. Unlike su, setpriv becomes the program, which so gets the signals.
        List<String> words =
                new ArrayList<>(ROOT ? List.of("setpriv", "--reuid=" + UNPRIVILEGED, "--keep-groups") : List.of());
        Stream.of(command).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words)
                .directory(path.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(resolve("log").toFile()))
                .start();
    }

    private IOException failure(String what) throws IOException {
        return new IOException(what + ":\n" + Files.readString(resolve("log")));
    }

    private void stop(Process server) {
        // PostgreSQL would wait for its clients, and a pool may still be open.
        server.descendants().forEach(ProcessHandle::destroy);
        server.destroy();
        try {
            if (!server.waitFor(10, TimeUnit.SECONDS)) {
                server.destroyForcibly().waitFor();
            }
            try (Stream<Path> files = Files.walk(path)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
