package dev.recourse.demo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.UUID;

/**
 * The line on which each value of one file was first seen, in a memory-mapped hash table so that the heap does not
 * grow. H2 would serve, but a B-tree that has outgrown its cache rewrites a page for each value of an unsorted file.
 */
public final class Sightings {

    /** A slot holds two halves of a value's digest, then its line. Line 0 marks a free slot. */
    private static final int SLOT = 3;

    /** One mapping cannot pass 2 GB. */
    private static final int MOST_SLOTS = 1 << 26;

    private final DataDir dir;
    private LongBuffer table = LongBuffer.allocate(SLOT << 12);
    private int used;

    /** Starts with nothing seen. */
    public Sightings(DataDir dir) {
        this.dir = dir;
    }

    /** Returns the first line with this value in this column, in any case. For a new value that is the given line. */
    public long firstLine(String column, String value, long line) {
        StringBuilder key = new StringBuilder(column).append(':');
        // The same folding as that of the database's key.
        value.codePoints().forEach(c -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        UUID digest = UUID.nameUUIDFromBytes(key.toString().getBytes(UTF_8));
        if (used >= slots() / 2) {
            grow();
        }
        return putIfAbsent(digest.getMostSignificantBits(), digest.getLeastSignificantBits(), line);
    }

    private int slots() {
        return table.capacity() / SLOT;
    }

    private long putIfAbsent(long high, long low, long line) {
        for (int at = Math.floorMod(low, slots()) * SLOT; ; at = (at + SLOT) % table.capacity()) {
            if (table.get(at + 2) == 0) {
                table.put(at, high).put(at + 1, low).put(at + 2, line);
                used++;
                return line;
            }
            if (table.get(at) == high && table.get(at + 1) == low) {
                return table.get(at + 2);
            }
        }
    }

    private void grow() {
        if (slots() == MOST_SLOTS) {
            throw new IllegalStateException("The file has more than " + used + " idents and GPS codes. Split it.");
        }
        LongBuffer old = table;
        table = map((long) old.capacity() * Long.BYTES * 4);
        used = 0;
        for (int at = 0; at < old.capacity(); at += SLOT) {
            if (old.get(at + 2) != 0) {
                putIfAbsent(old.get(at), old.get(at + 1), old.get(at + 2));
            }
        }
    }

    /** The mapping outlives the channel and the file's name, and ends when it is garbage. */
    private LongBuffer map(long bytes) {
        try (FileChannel file = FileChannel.open(dir.scratchFile("sightings"), READ, WRITE, DELETE_ON_CLOSE)) {
            // Writing the zeros makes a full disk an IOException here, not a fault in the mapping later.
            ByteBuffer zeros = ByteBuffer.allocate(1 << 18);
            for (long written = 0; written < bytes; ) {
                written += file.write(zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes).asLongBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
