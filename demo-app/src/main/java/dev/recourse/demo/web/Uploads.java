package dev.recourse.demo.web;

import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.csv.UnreadableFileException;
import dev.recourse.demo.store.DataDir;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Admits uploads, within limits, and lets them write one at a time: a paused import holds its row locks. */
@Component
@ConditionalOnWebApplication
class Uploads {

    private final DataDir dir;
    private final DataSize largest;
    private final int mostWaiting;
    private final Semaphore places;
    private final Semaphore turn = new Semaphore(1, true);

    Uploads(
            DataDir dir,
            @Value("${demo.largest-upload}") DataSize largest,
            @Value("${demo.most-waiting}") int mostWaiting) {
        this.dir = dir;
        this.largest = largest;
        this.mostWaiting = mostWaiting;
        places = new Semaphore(1 + mostWaiting);
    }

    /** Saves and inspects the body of a request. What can be refused without reading it is refused first. */
    Upload receive(HttpServletRequest request, @Nullable String encoding) throws IOException {
        checkSize(request.getContentLengthLong());
        if (!places.tryAcquire()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "One import is running and " + mostWaiting + " are waiting. Try again when one has ended.");
        }
        Path path = null;
        try {
            path = dir.scratchFile("upload");
            try (OutputStream out = Files.newOutputStream(path)) {
                checkSize(IOUtils.copyLarge(request.getInputStream(), out, 0, largest.toBytes() + 1));
            }
            return new Upload(path, CsvFile.inspect(path, encoding));
        } catch (IOException | RuntimeException e) {
            leave(path);
            if (e instanceof UnreadableFileException) {
                throw new Refusal(HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }

    /** Runs other work that writes, unless an import is running. */
    <T> T betweenImports(Supplier<T> work) throws InterruptedException {
        if (!turn.tryAcquire(2, TimeUnit.SECONDS)) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "An import is running. Try again when it has ended.");
        }
        try {
            return work.get();
        } finally {
            turn.release();
        }
    }

    private void checkSize(long bytes) {
        if (bytes > largest.toBytes()) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The file is larger than " + largest.toMegabytes()
                            + " MB. Use the import command, which has no limit.");
        }
    }

    private void leave(@Nullable Path path) throws IOException {
        places.release();
        if (path != null) {
            Files.deleteIfExists(path);
        }
    }

    /** A file with a place in the queue. Closing it gives up the place and the turn, and deletes the file. */
    final class Upload implements AutoCloseable {

        private final Path path;
        private final CsvFile file;
        private boolean hasTurn;

        private Upload(Path path, CsvFile file) {
            this.path = path;
            this.file = file;
        }

        CsvFile file() {
            return file;
        }

        /** Waits until the uploads before this one have ended, and tells whether they did so in time. */
        boolean awaitTurn(long seconds) throws InterruptedException {
            hasTurn = turn.tryAcquire(seconds, TimeUnit.SECONDS);
            return hasTurn;
        }

        @Override
        public void close() throws IOException {
            if (hasTurn) {
                turn.release();
            }
            leave(path);
        }
    }
}
