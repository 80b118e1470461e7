package dev.recourse.demo.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.io.input.UnsynchronizedBufferedReader;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the CSV parser one line at a time and remembers the lines of the record in hand. That gives what the parser
 * lacks: a bound on the length of a record, and a way back into the lines that an unclosed quote has swallowed.
 */
final class Lines extends Reader {

    static final int MAX_RECORD_LENGTH = 65_536;

    /** The record in hand has passed {@link #MAX_RECORD_LENGTH}. */
    static final class TooLongException extends IOException {}

    private final UnsynchronizedBufferedReader in;
    private final Deque<String> inHand = new ArrayDeque<>();
    private final Deque<String> givenBack = new ArrayDeque<>();
    private long firstLine = 1;
    private int recordLength;
    private String line = "";
    private int position;

    Lines(Reader in) {
        this.in = new UnsynchronizedBufferedReader(in);
    }

    /** Forgets the record in hand and returns the number of the line on which the next one starts. */
    long startRecord() {
        firstLine += inHand.size();
        inHand.clear();
        recordLength = 0;
        return firstLine;
    }

    boolean spansLines() {
        return inHand.size() > 1;
    }

    /** Cuts the record in hand down to its first line, which it returns. The other lines will be read again. */
    String keepFirstLine() {
        while (spansLines()) {
            givenBack.addFirst(inHand.removeLast());
        }
        position = line.length();
        return inHand.getFirst().stripTrailing();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == line.length()) {
            String next = givenBack.isEmpty() ? readLine() : givenBack.removeFirst();
            if (next == null) {
                return -1;
            }
            inHand.addLast(next);
            line = next;
            position = 0;
            recordLength += next.length();
            if (recordLength - 1 > MAX_RECORD_LENGTH) {
                throw new TooLongException();
            }
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
    }

    /** Reads a line and ends it with a line feed, however it ended. Of an overlong line it keeps only the start. */
    private @Nullable String readLine() throws IOException {
        int c = in.read();
        if (c < 0) {
            return null;
        }
        StringBuilder text = new StringBuilder(256);
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (text.length() <= MAX_RECORD_LENGTH) {
                text.append((char) c);
            }
        }
        if (c == '\r' && in.peek() == '\n') {
            in.skip(1);
        }
        return text.append('\n').toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
