package dev.recourse.demo.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** The folder with the database and the scratch files. One process holds it at a time. */
public final class DataDir implements Closeable {

    private static final String DATABASE = "airports";

    private final Path path;
    private final Path scratch;
    private final FileChannel lock;

    private DataDir(Path path, FileChannel lock) {
        this.path = path;
        this.scratch = path.resolve("recourse-scratch");
        this.lock = lock;
    }

    /**
     * Creates the folder if need be, locks it, and clears away what a killed process has left.
     *
     * @throws IOException with one line for the user, if the folder cannot be used
     */
    public static DataDir open(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        if (path.toString().contains(";")) {
            throw new IOException("H2 cannot open a path with a semicolon in it.");
        }
        FileChannel lock;
        try {
            // createDirectories refuses a link to a folder on older JDKs.
            Path folder = Files.isDirectory(path) ? path : Files.createDirectories(path);
            lock = FileChannel.open(folder.resolve("recourse.lock"), CREATE, WRITE);
        } catch (FileAlreadyExistsException e) {
            throw new IOException("It is a file, not a folder.", e);
        } catch (AccessDeniedException e) {
            throw new IOException("You have no permission to write there.", e);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("Another process is using it. Wait for that one, or choose another --data-dir.");
        }
        DataDir dir = new DataDir(path, lock);
        FileSystemUtils.deleteRecursively(dir.scratch.toFile());
        Files.createDirectories(dir.scratch);
        return dir;
    }

    /** Tells whether anything was ever imported into a folder. */
    public static boolean hasDatabase(Path path) {
        return Files.exists(path.resolve(DATABASE + ".mv.db"));
    }

    /** Returns the database's address. The application closes it, after its last import has ended. */
    public String jdbcUrl() {
        return "jdbc:h2:file:" + path.resolve(DATABASE) + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    }

    /** Creates an empty file that lasts until it is deleted or the process ends. */
    public Path scratchFile(String purpose) {
        try {
            return Files.createTempFile(scratch, purpose + "-", null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (lock.isOpen()) {
            try (lock) {
                // Windows keeps a file that is still mapped. The next process clears it away.
                FileSystemUtils.deleteRecursively(scratch.toFile());
            }
        }
    }
}
